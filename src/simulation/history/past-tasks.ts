import { Max, Min } from "class-validator";
import { Field, Float, InputType } from "type-graphql";
import { TaskInput } from "../../inputs/task";
import { attempt } from "../../import/columns/column-reader";
import {
  ATTRIBUTES_FIELD,
  COUNTRY_FIELD,
  DEPARTMENT,
  idField,
  LANGUAGE,
  referenceField,
  skillsField,
  textField,
} from "../../import/records/fields";
import type { RecordKind } from "../../import/records/kind";
import { MIDNIGHT } from "../../tabular/cells/dates";
import { readSeconds } from "../../import/records/seconds";
import { type CellHints, fixedHints } from "../../tabular/cells/hints";
import { readInteger } from "../../tabular/cells/numbers";
import { isPlaceholder } from "../../tabular/cells/text";
import { readInstant } from "../../tabular/cells/times";
import { option, UnclearCell } from "../../tabular/faults";
import { type Table, textOf } from "../../tabular/table";
import type { StoredInput } from "../../model/tasks/task";
import * as headers from "./headers";
import { readPriority } from "./priorities";
import { HANDLING_ADVICE, type HistoryOptions, TaskAssembler } from "./task-assembler";

const TEN_YEARS = 10 * 365 * 86_400;

/** One row of a history. */
@InputType()
export class PastTask extends TaskInput {
  /** Milliseconds since 1970. */
  @Field(() => Float)
  @Min(0, { message: "The time must not be before 1970." })
  declare createdAt: number;

  /** How long the task keeps its clerk's capacity. */
  @Field(() => Float)
  @Min(0)
  @Max(TEN_YEARS, { message: "A task must not take more than ten years." })
  handlingSeconds!: number;

  /** The strategy that a server has stored with it. */
  storedInput?: StoredInput;
}

/** How a file of past tasks is read. `zone` is asked for each time that has no offset. */
export function pastTasks(zone: () => string, options: HistoryOptions): RecordKind<PastTask> {
  const readTime = (text: string, hints: CellHints): number => readInstant(text, hints, zone);
  const readOptionalTime = (text: string, hints: CellHints): number | undefined =>
    isPlaceholder(text) ? undefined : readTime(text, hints);
  const readDueTime = (text: string, hints: CellHints): string | undefined => {
    const time = readOptionalTime(text, hints);
    return time === undefined ? undefined : new Date(time).toISOString();
  };
  return {
    noun: "task",
    Input: PastTask,
    empty: undefined,
    fields: [
      { ...idField(headers.ID), required: options.events },
      {
        name: "createdAt",
        ...headers.CREATED,
        required: true,
        hasDates: true,
        parse: readTime,
        parts: [
          {
            headings: [
              { name: "createdDate", ...headers.CREATED_DATE },
              { name: "createdTime", ...headers.CREATED_TIME },
            ],
            join: joinDayAndTime,
          },
        ],
      },
      {
        name: "handlingSeconds",
        ...headers.HANDLING,
        alternative: { name: "completedAt", lastGuesses: headers.LAST_RESORT_HANDLING },
        parse: (text, context) => (isPlaceholder(text) ? undefined : readSeconds(text, context)),
      },
      { name: "completedAt", ...headers.COMPLETED, hasDates: true, parse: readOptionalTime },
      { name: "dueAt", ...headers.DUE, hasDates: true, isLenient: true, parse: readDueTime },
      textField("title", headers.TITLE),
      textField("department", DEPARTMENT),
      COUNTRY_FIELD,
      textField("language", LANGUAGE),
      referenceField("accountId", { synonyms: ["account", "customer id"] }),
      skillsField("minLevel"),
      ATTRIBUTES_FIELD,
      { name: "priority", ...headers.PRIORITY, parse: readPriority },
      { name: "cost", parse: readInteger },
      { name: "acceptWithinSeconds", parse: readInteger },
    ],
    assembler: (file) => new TaskAssembler(file, options),
    advice,
  };
}

/** Either may also stand alone, and hold both. */
function joinDayAndTime([day = "", time = ""]: readonly string[]): string {
  if (/\d[-/.]\w+[-/.]\d/.test(time) || day === "") return time;
  const date = time === "" ? day : day.replace(MIDNIGHT, "");
  return date.includes(":") ? date : `${date} ${time}`.trim();
}

/** Names the columns whose first cells are times, as the first is likely to be the arrival. */
function advice({ header, rows }: Table): string {
  const [opened, closed] = header.filter((_, column) => {
    const text = textOf(rows.find(({ cells }) => textOf(cells[column]))?.cells[column]);
    const time = attempt(() => readInstant(text, fixedHints(), () => "UTC"));
    return /\D/.test(text) && (typeof time === "number" || time instanceof UnclearCell);
  });
  if (opened === undefined) return HANDLING_ADVICE;
  const arrival = option("map", `createdAt=${opened}`);
  if (closed === undefined) return `By its cells, try ${arrival}. ${HANDLING_ADVICE}`;
  return `By their cells, try ${arrival} ${option("map", `completedAt=${closed}`)}.`;
}
