import { ArrayNotEmpty } from "class-validator";
import { Field, InputType, registerEnumType } from "type-graphql";
import { type Absence, isDate, isTimeOfDay, type Shift, Weekday } from "../model/clerks/calendar";
import { quote } from "../model/text/names";
import { isTimeZone } from "../model/clerks/time-zones";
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
export const IsTimeZone = textConstraint("isTimeZone", (text) =>
  isTimeZone(text)
    ? undefined
    : `${quote(text)} is not a known time zone. Give an IANA name such as "Europe/Copenhagen".`,
);

const IsTimeOfDay = textConstraint("isTimeOfDay", (text) =>
  isTimeOfDay(text)
    ? undefined
    : `${quote(text)} is not a time from "00:00" to "23:59", written HH:MM. Midnight is "00:00".`,
);

const IsDay = textConstraint("isDay", (text) =>
  isDate(text) ? undefined : `${quote(text)} is not a day that exists, written YYYY-MM-DD.`,
);

const IsNotBeforeStart = textConstraint("isNotBeforeStart", (to, absence) => {
  const from = "from" in absence ? String(absence.from) : "";
  const isBackwards = isDate(from) && isDate(to) && to < from;
  return isBackwards ? `The absence ends on ${to}, before it starts on ${from}.` : undefined;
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

@InputType({ description: "Days off, in the clerk's time zone." })
export class AbsenceInput implements Absence {
  @Field(() => String, { description: "The first day off, as `YYYY-MM-DD`." })
  @IsDay()
  from!: string;

  @Field(() => String, { description: "The last day off, as `YYYY-MM-DD`." })
  @IsDay()
  @IsNotBeforeStart()
  to!: string;
}
