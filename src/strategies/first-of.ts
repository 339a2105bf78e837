import { ArrayNotEmpty } from "class-validator";
import { Field, InputType } from "type-graphql";
import { strategies, type StrategyChoice } from "../routing/families";
import type { Searches } from "../routing/plan/plan";
import type { PlanContext } from "../routing/plan/plan-context";

@InputType({ description: "Parameters of the `firstOf` strategy." })
class FirstOfParams {
  @Field(() => [strategies.Input], { description: "The strategies, in the order to try them." })
  @ArrayNotEmpty()
  strategies!: StrategyChoice[];
}

@strategies.strategy({
  name: "firstOf",
  description: "Each strategy in turn, until one finds a free clerk.",
  params: FirstOfParams,
})
export class FirstOfStrategy {
  async run(params: FirstOfParams, context: PlanContext): Promise<Searches> {
    return (await Promise.all(params.strategies.map((it) => context.plan(it)))).flat();
  }
}
