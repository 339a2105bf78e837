import { Field, InputType } from "type-graphql";
import {
  type ConditionChoice,
  conditions,
  type PlanContext,
  type Searches,
  strategies,
  type StrategyChoice,
} from "../routing/plugin-api";

@InputType({ description: "One case of the `rules` strategy." })
class RuleInput {
  @Field(() => conditions.Input, { description: "When the case applies." })
  when!: ConditionChoice;

  @Field(() => strategies.Input, { description: "The strategy that then decides." })
  then!: StrategyChoice;
}

@InputType({ description: "Parameters of the `rules` strategy." })
class RulesParams {
  @Field(() => [RuleInput], { description: "The cases, in the order to test them." })
  cases!: RuleInput[];

  @Field(() => strategies.Input, { nullable: true, description: "Decides if no case applies." })
  otherwise?: StrategyChoice | null;
}

@strategies.strategy({
  name: "rules",
  description: "The strategy of the first case whose condition holds.",
  params: RulesParams,
})
export class RulesStrategy {
  async run({ cases, otherwise }: RulesParams, context: PlanContext): Promise<Searches> {
    const because = (reason: string): PlanContext => context.with({ reason });
    for (const [at, { when, then }] of cases.entries()) {
      if (await context.holds(when))
        return because(`Rule ${at + 1} (${when.name}) applies.`).plan(then);
    }
    const none = "No rule applies to this task.";
    return otherwise ? because(none).plan(otherwise) : context.skip(none);
  }
}
