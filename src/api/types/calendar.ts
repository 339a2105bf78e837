import { Field, ObjectType } from "type-graphql";
import { type Absence, type Shift, Weekday } from "../../model/clerks/calendar";

@ObjectType("Shift", { description: "A clerk's weekly working hours.", simpleResolvers: true })
export class ShiftType implements Shift {
  @Field(() => [Weekday], { description: "The days on which it starts." })
  days!: readonly Weekday[];

  @Field(() => String, { description: "The start, as `HH:MM` in the clerk's time zone." })
  from!: string;

  @Field(() => String, { description: "The end, excluded. It may be on the next day." })
  to!: string;
}

@ObjectType("Absence", { description: "A clerk's time off.", simpleResolvers: true })
export class AbsenceType implements Absence {
  @Field(() => String, {
    description:
      "The first day, `YYYY-MM-DD`, or the start, `YYYY-MM-DDTHH:MM`, in the clerk's time zone.",
  })
  from!: string;

  @Field(() => String, { description: "The last day, included, or the end, excluded." })
  to!: string;
}
