import { Field, Int, ObjectType, registerEnumType } from "type-graphql";
import {
  type Explanation,
  type Rejection,
  REJECTION_REASONS,
  type RejectionReason,
  type Step,
} from "../../model/tasks/resolution";

const RejectionReasons = Object.fromEntries(REJECTION_REASONS.map((reason) => [reason, reason]));

registerEnumType(RejectionReasons, {
  name: "RejectionReason",
  description: "Why a clerk was passed over. Each counts under the first of these that applies.",
  valuesConfig: {
    FILTERED: { description: "Failed a filter, or a demand of the strategy." },
    DECLINED: {
      description: "Has declined this task, let an offer of it expire, or was excluded from it.",
    },
    UNAVAILABLE: { description: "Is not signed in." },
    ABSENT: { description: "Has time off." },
    OFF_SHIFT: { description: "Is outside working hours." },
    AT_CAPACITY: { description: "Has no room for the task's cost." },
    INTAKE_LIMIT: { description: "Has lately been given as many tasks as `intake` allows." },
    WRAPPING_UP: { description: "Has just completed a task, and is within `wrapUpSeconds`." },
  } satisfies Record<RejectionReason, object>,
});

@ObjectType("Rejection", {
  description: "The clerks who were passed over for one reason.",
  simpleResolvers: true,
})
class RejectionType implements Rejection {
  @Field(() => RejectionReasons, { description: "Why." })
  reason!: RejectionReason;

  @Field(() => Int, { description: "How many." })
  count!: number;
}

@ObjectType("Step", { description: "One search that was tried.", simpleResolvers: true })
class StepType implements Step {
  @Field(() => [String], { description: "The branch names down to the strategy that searched." })
  path!: readonly string[];

  @Field(() => Int, {
    description: "The strategy's own pool before `where`: `eligible` plus all rejections.",
  })
  considered!: number;

  @Field(() => Int, { description: "How many of them fitted and were free." })
  eligible!: number;

  @Field(() => [RejectionType], { description: "Why the others were passed over." })
  rejections!: readonly RejectionType[];

  @Field(() => String, { nullable: true, description: "A remark, such as why it was skipped." })
  note?: string;
}

@ObjectType("Explanation", { description: "Why a decision fell as it did.", simpleResolvers: true })
export class ExplanationType implements Explanation {
  @Field(() => String, { description: "The reason in words. The wording may change." })
  summary!: string;

  @Field(() => [StepType], { description: "The searches, in the order in which they were tried." })
  steps!: readonly StepType[];
}
