import { ArrayNotEmpty } from "class-validator";
import { Field, InputType } from "type-graphql";
import {
  type PlanContext,
  type Searches,
  strategies,
  type StrategyChoice,
} from "../routing/plugin-api";

@InputType({ description: "Parameters of the `firstOf` strategy." })
class FirstOfParams {
  @Field(() => [strategies.Input], { description: "The strategies, in the order to try them." })
  @ArrayNotEmpty()
  strategies!: StrategyChoice[];

  @Field(() => Boolean, {
    description: "Goes on past a plug-in that fails, with a note, and does not fail the request.",
  })
  skipFailures: boolean = false;
}

@strategies.strategy({
  name: "firstOf",
  description: "Each strategy in turn, until one finds a free clerk.",
  params: FirstOfParams,
})
export class FirstOfStrategy {
  async run(params: FirstOfParams, context: PlanContext): Promise<Searches> {
    const inner = context.with({ skipFailures: params.skipFailures });
    return (await Promise.all(params.strategies.map((it) => inner.plan(it)))).flat();
  }
}
