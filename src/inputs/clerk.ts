import { Max, Min } from "class-validator";
import { Field, ID, InputType, Int } from "type-graphql";
import type { Clerk, Intake, Skill } from "../model/clerks/clerk";
import type { Patch } from "../model/patch";
import { IsCountry, IsName } from "./constraints";
import { AttributeInput } from "./attribute";
import { AbsenceInput, IsTimeZone, ShiftInput } from "./calendar";

@InputType({ description: "A skill that a clerk has." })
class SkillInput implements Skill {
  @Field(() => String, { description: "The skill's name." })
  @IsName()
  name!: string;

  @Field(() => Int, { description: "How good the clerk is at it, from 1 to 100." })
  @Min(1)
  @Max(100)
  level: number = 1;
}

@InputType({ description: "A limit on how fast a clerk is given tasks." })
class IntakeInput implements Intake {
  @Field(() => Int, { description: "The most tasks in any one window, at least 1." })
  @Min(1)
  tasks!: number;

  @Field(() => Int, { description: "The window's length in seconds, at least 1." })
  @Min(1)
  perSeconds!: number;
}

@InputType({
  description:
    "A new clerk, or changes to one. A field left out is kept, a field set to null goes back to its default, and a list is replaced whole.",
})
export class ClerkInput implements Patch<Clerk> {
  @Field(() => ID, { description: "Your own id for the clerk. It compares exactly." })
  @IsName()
  id!: string;

  @Field(() => String, { nullable: true, description: "The name to show. The default is the id." })
  @IsName()
  name?: string | null;

  @Field(() => String, { nullable: true, description: "An address for your own use." })
  @IsName()
  email?: string | null;

  @Field(() => Boolean, {
    nullable: true,
    description: "Whether the clerk is signed in and takes tasks. The default is true.",
  })
  available?: boolean | null;

  @Field(() => [String], { nullable: true, description: "The departments the clerk works in." })
  @IsName({ each: true })
  departments?: string[] | null;

  @Field(() => [String], {
    nullable: true,
    description: "The countries the clerk serves, by ISO 3166 code or English name.",
  })
  @IsCountry({ each: true })
  countries?: string[] | null;

  @Field(() => [String], { nullable: true, description: "The languages the clerk speaks." })
  @IsName({ each: true })
  languages?: string[] | null;

  @Field(() => [SkillInput], { nullable: true, description: "What the clerk can do." })
  skills?: SkillInput[] | null;

  @Field(() => [AttributeInput], { nullable: true, description: "Anything else to filter on." })
  attributes?: AttributeInput[] | null;

  @Field(() => Int, {
    nullable: true,
    description: "The most total cost of open tasks, 0 or more. The default is no limit.",
  })
  @Min(0)
  capacity?: number | null;

  @Field(() => Int, {
    nullable: true,
    description: "The clerk's share under the `weighted` picker, at least 1. The default is 1.",
  })
  @Min(1)
  weight?: number | null;

  @Field(() => IntakeInput, {
    nullable: true,
    description: "How fast the clerk may be given tasks. The default is no limit.",
  })
  intake?: IntakeInput | null;

  @Field(() => Int, {
    nullable: true,
    description: "How long the clerk gets no task after completing one. The default is no pause.",
  })
  @Min(0)
  wrapUpSeconds?: number | null;

  @Field(() => Int, {
    nullable: true,
    description:
      "Signs the clerk out when this many offers in a row have lapsed. The default is never.",
  })
  @Min(1)
  maxMissedOffers?: number | null;

  @Field(() => String, {
    nullable: true,
    description: "The IANA time zone of the shifts and absences. The default is `UTC`.",
  })
  @IsTimeZone()
  timeZone?: string | null;

  @Field(() => [ShiftInput], {
    nullable: true,
    description: "When the clerk works. No shifts means always.",
  })
  shifts?: ShiftInput[] | null;

  @Field(() => [AbsenceInput], { nullable: true, description: "When the clerk is away." })
  absences?: AbsenceInput[] | null;

  @Field(() => ID, {
    nullable: true,
    description: "Who stands in: a clerk on the roster or in the same call.",
  })
  @IsName()
  deputyId?: string | null;
}
