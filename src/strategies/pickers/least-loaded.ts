import { Field, InputType } from "type-graphql";
import type { Candidate } from "../../model/clerks/candidate";
import { type Picker, pickers } from "../../routing/families";

@InputType("LeastLoadedPicker", { description: "Parameters of the `leastLoaded` picker." })
class Params {
  @Field(() => Boolean, {
    description: "Compares the share of capacity in use. Without a capacity, that share is 0.",
  })
  relative: boolean = false;
}

@pickers.strategy({
  name: "leastLoaded",
  description: "The lowest open load. Ties go to the longest idle.",
  params: Params,
})
export class LeastLoadedPicker {
  run({ relative }: Params): Picker {
    return leastLoaded(relative);
  }
}

/** Also the picker of a search that names none. */
export function leastLoaded(relative: boolean): Picker {
  const share = ({ load, clerk }: Candidate): number => load / (clerk.capacity ?? Infinity);
  return {
    description: relative ? "proportionally the least loaded" : "the least loaded",
    pick: (candidates) =>
      candidates.reduce((best, next) => {
        const difference = relative ? share(next) - share(best) : next.load - best.load;
        return (difference || next.lastResolution - best.lastResolution) < 0 ? next : best;
      }),
  };
}
