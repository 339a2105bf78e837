import { Field, Int, ObjectType } from "type-graphql";
import type { ExplainedDecision, PolicyVersion } from "../../model/tasks/resolution";
import { ClerkType } from "./clerk";
import { ExplanationType } from "./explanation";

@ObjectType("PolicyVersion", { description: "Names a version of a policy.", simpleResolvers: true })
class PolicyVersionType implements PolicyVersion {
  @Field(() => String, { description: "The policy's name." })
  name!: string;

  @Field(() => Int, { description: "The version that was used." })
  version!: number;
}

/** The fields that a preview and a resolution share. It is not in the schema itself. */
@ObjectType({ simpleResolvers: true })
export class Reasoning implements Omit<ExplainedDecision, "clerkId"> {
  @Field(() => String, {
    description:
      "The branch of `StrategyInput` that was called; or `byHand` or `lastHolder`, where no strategy decided.",
  })
  strategy!: string;

  @Field(() => [String], { description: "The branch names down to the one that decided." })
  path!: readonly string[];

  @Field(() => ExplanationType, { description: "Why this clerk, or why no one." })
  explanation!: ExplanationType;

  @Field(() => [PolicyVersionType], { description: "The saved policies that were used." })
  policies!: readonly PolicyVersionType[];
}

@ObjectType("Decision", { description: "Who would get a task, and why.", simpleResolvers: true })
export class DecisionType extends Reasoning {
  @Field(() => ClerkType, { nullable: true, description: "Null if no one who fits is free." })
  clerk!: ClerkType | null;
}
