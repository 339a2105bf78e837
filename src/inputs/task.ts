import { Max, Min } from "class-validator";
import { Field, ID, InputType, Int } from "type-graphql";
import type { TaskChanges, TaskDraft } from "../model/tasks/facts";
import { AttributeInput } from "./attribute";
import { IsCountry, IsName } from "./constraints";
import { DateTimeScalar } from "./date-time";
import { SkillNeedInput } from "./skill-need";

const PRIORITY = "Of waiting tasks, the highest priority is served first.";
const COST = "How much capacity it takes up, from 1 to 1,000,000.";
const MAX_COST = 1_000_000;

/** The facts that a new task and a change give in the same way. It is not in the schema itself. */
@InputType()
class OptionalFacts {
  @Field(() => String, { nullable: true, description: "What the `words` condition reads." })
  title?: string | null;

  @Field(() => String, { nullable: true, description: "The department that should handle it." })
  @IsName()
  department?: string | null;

  @Field(() => String, {
    nullable: true,
    description: "The country it comes from, by ISO 3166 code or English name.",
  })
  @IsCountry()
  country?: string | null;

  @Field(() => String, { nullable: true, description: "The language it is in." })
  @IsName()
  language?: string | null;

  @Field(() => ID, { nullable: true, description: "The account it is for." })
  @IsName()
  accountId?: string | null;

  @Field(() => [SkillNeedInput], { nullable: true, description: "The skills that it takes." })
  skills?: SkillNeedInput[] | null;

  @Field(() => [AttributeInput], {
    nullable: true,
    description: "Anything else for rules to test.",
  })
  attributes?: AttributeInput[] | null;

  @Field(() => DateTimeScalar, {
    nullable: true,
    description:
      "When it is due. Of waiting tasks with one priority, the earliest is served first.",
  })
  dueAt?: Date | number | null;

  @Field(() => Int, {
    nullable: true,
    description: "Makes the task an offer, which moves on if it is not accepted in this time.",
  })
  @Min(1)
  acceptWithinSeconds?: number | null;
}

@InputType({ description: "A piece of work. Strategies take from it what their parameters omit." })
export class TaskInput extends OptionalFacts implements TaskDraft {
  @Field(() => ID, {
    nullable: true,
    description: "Your own id, which makes a retry safe. The default is a new one.",
  })
  @IsName()
  id?: string | null;

  @Field(() => Int, { description: PRIORITY })
  priority: number = 0;

  @Field(() => Int, { description: COST })
  @Min(1)
  @Max(MAX_COST)
  cost: number = 1;

  @Field(() => DateTimeScalar, {
    nullable: true,
    description: "When it really arrived, so that it keeps its age. The default is now.",
  })
  createdAt?: Date | number | null;
}

@InputType("TaskChanges", {
  description:
    "Changes to a task. A field left out is kept, a field set to null goes back to its default, and a list is replaced whole.",
})
export class TaskChangesInput extends OptionalFacts implements TaskChanges {
  @Field(() => Int, { nullable: true, description: `${PRIORITY} The default is 0.` })
  priority?: number | null;

  @Field(() => Int, { nullable: true, description: `${COST} The default is 1.` })
  @Min(1)
  @Max(MAX_COST)
  cost?: number | null;
}
