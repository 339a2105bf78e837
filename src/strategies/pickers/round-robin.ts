import { InputType } from "type-graphql";
import { type Picker, pickers } from "../../routing/families";
import { RotationParams } from "./rotation-params";

@InputType("RoundRobinPicker", { description: "Parameters of the `roundRobin` picker." })
class Params extends RotationParams {}

@pickers.strategy({
  name: "roundRobin",
  description: "The next id after the last one picked.",
  params: Params,
})
export class RoundRobinPicker {
  run({ rotation }: Params): Picker {
    return {
      description: "the next in turn",
      rotation: { name: rotation },
      pick(candidates, { state, remember }) {
        const last = typeof state === "string" ? state : "";
        const next = candidates.find(({ id }) => id > last) ?? candidates[0];
        remember(next?.id);
        return next;
      },
    };
  }
}
