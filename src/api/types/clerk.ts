import {
  Ctx,
  Field,
  FieldResolver,
  ID,
  Int,
  ObjectType,
  registerEnumType,
  Resolver,
  Root,
} from "type-graphql";
import type { ClerkSnapshot, ClerkStatus, Intake, Skill } from "../../model/clerks/clerk";
import type { Context } from "../context";
import { AttributeType } from "./attribute";
import { AbsenceType, ShiftType } from "./calendar";

const STATUSES = {
  FREE: { description: "Could take a task now." },
  UNAVAILABLE: { description: "Is not signed in." },
  ABSENT: { description: "Has time off." },
  OFF_SHIFT: { description: "Is outside working hours." },
  AT_CAPACITY: { description: "Has no room left." },
  INTAKE_LIMIT: { description: "Has lately been given as many tasks as `intake` allows." },
  WRAPPING_UP: { description: "Has just completed a task, and is within `wrapUpSeconds`." },
} satisfies Record<ClerkStatus, object>;

const ClerkStatuses = Object.fromEntries(Object.keys(STATUSES).map((status) => [status, status]));

registerEnumType(ClerkStatuses, {
  name: "ClerkStatus",
  description: "Whether a clerk could take a task of cost 1, or the first reason why not.",
  valuesConfig: STATUSES,
});

@ObjectType("Skill", { description: "Something that a clerk can do.", simpleResolvers: true })
class SkillType implements Skill {
  @Field(() => String, { description: "The skill's name." })
  name!: string;

  @Field(() => Int, { description: "From 1 to 100." })
  level!: number;
}

@ObjectType("Intake", { description: "How fast a clerk is given tasks.", simpleResolvers: true })
class IntakeType implements Intake {
  @Field(() => Int, { description: "The most tasks in any one window." })
  tasks!: number;

  @Field(() => Int, { description: "The window's length in seconds." })
  perSeconds!: number;
}

@ObjectType("Clerk", { description: "A person who takes tasks.", simpleResolvers: true })
export class ClerkType implements ClerkSnapshot {
  @Field(() => ID, { description: "The id that you gave." })
  id!: string;

  @Field(() => String, { description: "The name to show; the id if none was given." })
  name!: string;

  @Field(() => String, { nullable: true, description: "An address for your own use." })
  email!: string | null;

  @Field(() => Boolean, { description: "Whether the clerk is signed in and takes tasks." })
  available!: boolean;

  @Field(() => ClerkStatuses, { description: "Whether the clerk is free right now." })
  status!: ClerkStatus;

  @Field(() => [String], { description: "The departments the clerk works in." })
  departments!: readonly string[];

  @Field(() => [String], { description: "The countries served, as ISO 3166 alpha-2 codes." })
  countries!: readonly string[];

  @Field(() => [String], { description: "The languages the clerk speaks." })
  languages!: readonly string[];

  @Field(() => [SkillType], { description: "What the clerk can do." })
  skills!: readonly SkillType[];

  @Field(() => [AttributeType], { description: "Anything else to filter on." })
  attributes!: readonly AttributeType[];

  @Field(() => Int, { nullable: true, description: "The highest `load`. Null means no limit." })
  capacity!: number | null;

  @Field(() => Int, { description: "The total cost of offered and assigned tasks." })
  load!: number;

  @Field(() => Int, { description: "The clerk's share under the `weighted` picker." })
  weight!: number;

  @Field(() => IntakeType, { nullable: true, description: "Null means at any rate." })
  intake!: IntakeType | null;

  @Field(() => Int, { nullable: true, description: "The pause after completing a task, if any." })
  wrapUpSeconds!: number | null;

  @Field(() => Int, {
    nullable: true,
    description:
      "How many offers in a row may lapse before the clerk is signed out, if that is limited.",
  })
  maxMissedOffers!: number | null;

  @Field(() => String, { description: "The IANA time zone of the shifts and absences." })
  timeZone!: string;

  @Field(() => [ShiftType], { description: "When the clerk works. No shifts means always." })
  shifts!: readonly ShiftType[];

  @Field(() => [AbsenceType], { description: "When the clerk is away." })
  absences!: readonly AbsenceType[];

  @Field(() => ID, { nullable: true, description: "The id of `deputy`." })
  deputyId!: string | null;

  @Field(() => Boolean, { description: "Whether the clerk has left, and shows in history only." })
  removed!: boolean;
}

@Resolver(() => ClerkType)
export class ClerkFields {
  @FieldResolver(() => ClerkType, { nullable: true, description: "Who stands in for the clerk." })
  deputy(@Root() clerk: ClerkSnapshot, @Ctx() { load }: Context): Promise<ClerkType | undefined> {
    return load.clerk(clerk.deputyId);
  }
}
