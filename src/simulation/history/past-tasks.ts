import { Max, Min } from "class-validator";
import { Field, Float, InputType } from "type-graphql";
import { TaskInput } from "../../inputs/task";
import { readInteger } from "../../tabular/cells/numbers";
import {
  ATTRIBUTES_FIELD,
  COUNTRY_SYNONYMS,
  DEPARTMENT_SYNONYMS,
  idField,
  LANGUAGE_SYNONYMS,
  referenceField,
  skillsField,
  textField,
} from "../../import/records/fields";
import type { RecordKind } from "../../import/records/kind";
import { readInstant, readSeconds } from "../../tabular/cells/times";

const TEN_YEARS = 10 * 365 * 86_400;

/** One row of a history. */
@InputType()
export class PastTask extends TaskInput {
  /** Milliseconds since 1970. */
  @Field(() => Float)
  @Min(0, { message: "The time must not be before 1970." })
  createdAt!: number;

  /** How long the task keeps its clerk's capacity. */
  @Field(() => Float)
  @Min(0)
  @Max(TEN_YEARS, { message: "A task must not take more than ten years." })
  handlingSeconds!: number;
}

/** How a file of past tasks is read. `zone` is asked for each time that has no offset. */
export function pastTasks(zone: () => string): RecordKind<PastTask> {
  const idSynonyms = ["task", "ticket", "case", "incident"].flatMap((noun) => [
    `${noun} id`,
    `${noun} number`,
  ]);
  return {
    noun: "task",
    Input: PastTask,
    empty: undefined,
    fields: [
      { ...idField(idSynonyms), required: false },
      {
        name: "createdAt",
        synonyms: ["created", "created on", "opened", "opened at"],
        required: true,
        parse: (text, { dateOrder }) => readInstant(text, dateOrder, zone),
        // Either may also stand alone, and hold both.
        parts: {
          headings: [
            { name: "createdDate", synonyms: ["date created", "opened date", "date opened"] },
            { name: "createdTime", synonyms: ["time created", "opened time", "time opened"] },
          ],
          join: (cells) => cells.join(" ").trim(),
        },
      },
      {
        // A column such as "Duration" may be in any unit, so it takes a --map.
        name: "handlingSeconds",
        synonyms: ["handle seconds", "handling time seconds", "duration seconds"],
        required: true,
        parse: readSeconds,
      },
      textField("title", ["subject", "summary"]),
      textField("department", DEPARTMENT_SYNONYMS),
      textField("country", COUNTRY_SYNONYMS),
      textField("language", LANGUAGE_SYNONYMS),
      referenceField("accountId", ["account", "customer id"]),
      skillsField("minLevel"),
      ATTRIBUTES_FIELD,
      { name: "priority", parse: readInteger },
      { name: "cost", parse: readInteger },
      { name: "acceptWithinSeconds", parse: readInteger },
    ],
  };
}
