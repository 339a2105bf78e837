import { Max, Min } from "class-validator";
import { Field, ID, InputType, Int } from "type-graphql";
import type { TaskDraft } from "../model/tasks/task";
import { IsCountry, IsName } from "./constraints";
import { SkillNeedInput } from "./skill-need";
import { AttributeInput } from "./attribute";

@InputType({ description: "A piece of work. Strategies take from it what their parameters omit." })
export class TaskInput implements TaskDraft {
  @Field(() => ID, {
    nullable: true,
    description: "Your own id, which makes a retry safe. The default is a new one.",
  })
  @IsName()
  id?: string | null;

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

  @Field(() => Int, { description: "Of waiting tasks, the highest priority is served first." })
  priority: number = 0;

  @Field(() => Int, { description: "How much capacity it takes up, from 1 to 1,000,000." })
  @Min(1)
  @Max(1_000_000)
  cost: number = 1;

  @Field(() => Int, {
    nullable: true,
    description: "Makes the task an offer, which moves on if it is not accepted in this time.",
  })
  @Min(1)
  acceptWithinSeconds?: number | null;
}
