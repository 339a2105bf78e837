import { InputType } from "type-graphql";
import { type Picker, pickers } from "../../routing/plugin-api";

@InputType("LongestIdlePicker", { description: "The `longestIdle` picker has no parameters." })
class Params {}

@pickers.strategy({
  name: "longestIdle",
  description: "The one whose last assignment is oldest.",
  params: Params,
})
export class LongestIdlePicker {
  run(): Picker {
    return {
      description: "the longest idle",
      pick: (candidates) =>
        candidates.reduce((best, next) =>
          next.lastResolution < best.lastResolution ? next : best,
        ),
    };
  }
}
