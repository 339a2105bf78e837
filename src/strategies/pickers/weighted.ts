import { InputType } from "type-graphql";
import { type Picker, pickers, readScores } from "../../routing/plugin-api";
import { RotationParams } from "./rotation-params";

/** Credits that differ by less differ only by rounding. */
const NOISE = 1e-10;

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
      // Each candidate earns their share of this one task, and the richest pays for it. Only those
      // who could take it earn, so no one saves up while away. Credit is counted in tasks, not in
      // weight, so that what was earned in a large team is not a flood in a small one.
      pick(candidates, { state, remember, isOnRoster }) {
        const credits = readScores(state);
        const creditOf = (id: string): number => credits.get(id) ?? 0;
        const total = candidates.reduce((sum, { clerk }) => sum + clerk.weight, 0);
        for (const { id, clerk } of candidates)
          credits.set(id, creditOf(id) + clerk.weight / total);
        const richest = candidates.reduce((a, b) =>
          creditOf(b.id) > creditOf(a.id) + NOISE ? b : a,
        );
        credits.set(richest.id, creditOf(richest.id) - 1);
        remember([...credits].filter(([id, credit]) => Math.abs(credit) > NOISE && isOnRoster(id)));
        return richest;
      },
    };
  }
}
