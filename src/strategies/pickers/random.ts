import { hash } from "node:crypto";
import { Field, InputType, Int } from "type-graphql";
import { type Candidate, type Picker, pickers } from "../../routing/plugin-api";

@InputType("RandomPicker", { description: "Parameters of the `random` picker." })
class Params {
  @Field(() => Int, {
    nullable: true,
    description: "The same seed after the same history gives the same pick.",
  })
  seed?: number | null;
}

@pickers.strategy({ name: "random", description: "Anyone, with equal chances.", params: Params })
export class RandomPicker {
  run({ seed = null }: Params): Picker {
    return {
      description: "a random pick",
      pick(candidates, { random }) {
        const draw = seed === null ? random() : seededDraw(seed, candidates);
        return candidates[Math.floor(draw * candidates.length)];
      },
    };
  }
}

/** Each assignment among the candidates changes the draw, so a fixed seed still spreads the work. */
function seededDraw(seed: number, candidates: readonly Candidate[]): number {
  const history = candidates.reduce((sum, { lastResolution }) => sum + lastResolution, 0);
  return hash("sha256", `${seed}:${history}`, "buffer").readUInt32BE() / 2 ** 32;
}
