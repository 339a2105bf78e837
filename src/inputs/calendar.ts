import { ArrayNotEmpty } from "class-validator";
import { Field, InputType, registerEnumType } from "type-graphql";
import {
  type Absence,
  isDayOrTime,
  isTimeOfDay,
  periodOf,
  type Shift,
  Weekday,
} from "../model/clerks/calendar";
import { quote } from "../model/text/names";
import { faultInTimeZone } from "../model/clerks/time-zones";
import { textConstraint } from "./constraints";

registerEnumType(Weekday, {
  name: "Weekday",
  description: "A day of the week, in the clerk's time zone.",
  valuesConfig: {
    MONDAY: { description: "Monday." },
    TUESDAY: { description: "Tuesday." },
    WEDNESDAY: { description: "Wednesday." },
    THURSDAY: { description: "Thursday." },
    FRIDAY: { description: "Friday." },
    SATURDAY: { description: "Saturday." },
    SUNDAY: { description: "Sunday." },
  },
});

/** An IANA time zone. */
export const IsTimeZone = textConstraint("isTimeZone", faultInTimeZone);

const IsTimeOfDay = textConstraint("isTimeOfDay", (text) =>
  isTimeOfDay(text)
    ? undefined
    : `${quote(text)} is not a time from "00:00" to "23:59", written HH:MM. Midnight is "00:00".`,
);

const IsDayOrTime = textConstraint("isDayOrTime", (text) =>
  isDayOrTime(text)
    ? undefined
    : `${quote(text)} is not a day that exists, written YYYY-MM-DD or, with a time, YYYY-MM-DDTHH:MM.`,
);

const IsNotBeforeStart = textConstraint("isNotBeforeStart", (to, absence) => {
  const from = "from" in absence ? String(absence.from) : "";
  if (!isDayOrTime(from) || !isDayOrTime(to)) return undefined;
  const [start, end] = periodOf({ from, to });
  if (start < end) return undefined;
  return `The absence ends on ${to}, ${from === to ? "as" : "before"} it starts on ${from}.`;
});

@InputType({ description: "Weekly working hours, in the clerk's time zone." })
export class ShiftInput implements Shift {
  @Field(() => [Weekday], { description: "The days on which the shift starts." })
  @ArrayNotEmpty({ message: "A shift needs at least one day." })
  days!: Weekday[];

  @Field(() => String, { description: "The start, as `HH:MM`." })
  @IsTimeOfDay()
  from!: string;

  @Field(() => String, {
    description: "The end, as `HH:MM`, excluded. If it is not after `from`, it is on the next day.",
  })
  @IsTimeOfDay()
  to!: string;
}

@InputType({ description: "Time off, in the clerk's time zone." })
export class AbsenceInput implements Absence {
  @Field(() => String, {
    description: "The first day off, `YYYY-MM-DD`, or the start, `YYYY-MM-DDTHH:MM`.",
  })
  @IsDayOrTime()
  from!: string;

  @Field(() => String, {
    description:
      "The last day off, included, or the end, excluded. A day off also covers the rest of a shift that starts on it.",
  })
  @IsDayOrTime()
  @IsNotBeforeStart()
  to!: string;
}
