import { InputType } from "type-graphql";
import { type Picker, pickers } from "../families";
import { readTally } from "../tally";
import { RotationParams } from "./rotation-params";

@InputType("WeightedPicker", { description: "Parameters of the `weighted` picker." })
class Params extends RotationParams {}

@pickers.strategy({
  name: "weighted",
  description: "Each in proportion to their `weight`, evenly interleaved.",
  params: Params,
})
export class WeightedPicker {
  run({ rotation }: Params): Picker {
    return {
      description: "the next by weight",
      rotation: { name: rotation },
      // Each candidate earns their weight, and the richest pays for all. Only those who could take
      // the task earn, so no one saves up while away.
      pick(candidates, { state, remember, isOnRoster }) {
        const credits = readTally(state);
        const creditOf = (id: string): number => credits.get(id) ?? 0;
        for (const { id, clerk } of candidates) credits.set(id, creditOf(id) + clerk.weight);
        const richest = candidates.reduce((a, b) => (creditOf(b.id) > creditOf(a.id) ? b : a));
        const earned = candidates.reduce((sum, { clerk }) => sum + clerk.weight, 0);
        credits.set(richest.id, creditOf(richest.id) - earned);
        remember([...credits].filter(([id, credit]) => credit !== 0 && isOnRoster(id)));
        return richest;
      },
    };
  }
}
