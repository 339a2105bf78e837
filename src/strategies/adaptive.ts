import { hash } from "node:crypto";
import { ArrayNotEmpty, Max, Min } from "class-validator";
import { Field, Float, InputType, registerEnumType } from "type-graphql";
import { Learning } from "../model/tasks/resolution";
import { rank } from "../kit";
import { IsName } from "../inputs/constraints";
import { strategies, type StrategyChoice } from "../routing/families";
import type { Searches } from "../routing/plan/plan";
import type { PlanContext } from "../routing/plan/plan-context";
import { readTally } from "../routing/tally";

registerEnumType(Learning, {
  name: "Learning",
  description: "How `adaptive` scores its strategies.",
  valuesConfig: {
    DECAY: { description: "The strategy used gains or loses 1; then all scores decay." },
    MOVE_TO_FRONT: { description: "A success moves the strategy used to the front." },
  },
});

@InputType({ description: "Parameters of the `adaptive` strategy." })
class AdaptiveParams {
  @Field(() => String, { description: "The name under which the scores are stored." })
  @IsName()
  name!: string;

  @Field(() => [strategies.Input], { description: "The strategies. Ties keep this order." })
  @ArrayNotEmpty()
  strategies!: StrategyChoice[];

  @Field(() => Learning, { description: "How an outcome changes the scores." })
  learning: Learning = Learning.DECAY;

  @Field(() => Float, { description: "With `DECAY`, what each outcome multiplies all scores by." })
  @Min(0)
  @Max(1)
  decay: number = 0.9;
}

@strategies.strategy({
  name: "adaptive",
  description: "As `firstOf`, but tries first whichever strategy has had the best outcomes.",
  params: AdaptiveParams,
})
export class AdaptiveStrategy {
  async run(params: AdaptiveParams, context: PlanContext): Promise<Searches> {
    const { learning, decay } = params;
    const memo = `scores:${params.name}`;
    const scores = readTally(await context.lookups.memo(memo));
    // A score belongs to a strategy's content, so it survives a reordering of the list.
    const options = params.strategies.map((strategy) => ({
      strategy,
      name: hash("sha256", JSON.stringify(strategy), "base64url").slice(0, 16),
    }));
    const planned = rank(options, scores).map(({ strategy, name }) =>
      context.passingOn({ lessons: [{ memo, used: name, learning, decay }] }).plan(strategy),
    );
    return (await Promise.all(planned)).flat();
  }
}
