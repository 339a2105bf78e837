import { hash } from "node:crypto";
import { ArrayNotEmpty, Max, Min } from "class-validator";
import { Field, Float, InputType, registerEnumType } from "type-graphql";
import {
  decayingCounters,
  IsName,
  moveToFront,
  type OutcomeFeedback,
  type PlanContext,
  rank,
  readScores,
  type Searches,
  strategies,
  type StrategyChoice,
} from "../routing/plugin-api";

enum Learning {
  DECAY = "DECAY",
  MOVE_TO_FRONT = "MOVE_TO_FRONT",
}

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

/** Which strategy decided, and how to learn from it. */
interface Note extends Pick<AdaptiveParams, "learning" | "decay"> {
  readonly used: string;
}

@strategies.strategy({
  name: "adaptive",
  description: "As `firstOf`, but tries first whichever strategy has had the best outcomes.",
  params: AdaptiveParams,
})
export class AdaptiveStrategy {
  async run(params: AdaptiveParams, context: PlanContext): Promise<Searches> {
    const { name: stateKey, learning, decay } = params;
    const scores = readScores(await context.state(stateKey));
    const options = params.strategies.map((it) => ({ strategy: it, name: nameOf(it, scores) }));
    const planned = rank(options, scores).map(({ strategy, name }) => {
      const stateNote: Note = { used: name, learning, decay };
      return context.with({ stateKey, stateNote }).plan(strategy);
    });
    return (await Promise.all(planned)).flat();
  }

  onOutcome({ state, note, outcome }: OutcomeFeedback<Note>): unknown {
    const learn = note.learning === Learning.DECAY ? decayingCounters(note.decay) : moveToFront;
    return [...learn(readScores(state), note.used, outcome.success)];
  }
}

/** A score belongs to a strategy's content, so it survives a reordering of the list. */
function nameOf(strategy: StrategyChoice, scores: ReadonlyMap<string, number>): string {
  const digest = (json: string): string => hash("sha256", json, "base64url").slice(0, 16);
  // Format 1 named a strategy by all the fields that it then had, defaults included.
  const formerName = digest(JSON.stringify(strategy).replaceAll(',"skipFailures":false', ""));
  return scores.has(formerName) ? formerName : digest(JSON.stringify(strategy.toCanonicalJSON()));
}
