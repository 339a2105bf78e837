import { Field, InputType } from "type-graphql";
import { type Candidate, type Picker, pickers } from "../../routing/plugin-api";

@InputType("LeastLoadedPicker", { description: "Parameters of the `leastLoaded` picker." })
class Params {
  @Field(() => Boolean, {
    description: "Compares the share of capacity in use. Without a capacity, that share is 0.",
  })
  relative: boolean = false;
}

// Most searches use one of these, and a long queue keeps its searches, so they are made once.
const BY_LOAD: Picker = {
  description: "the least loaded",
  pick: (candidates) => lowest(candidates, ({ load }) => load),
};
const BY_SHARE: Picker = {
  description: "proportionally the least loaded",
  pick: (candidates) =>
    lowest(candidates, ({ load, clerk }) => load / (clerk.capacity ?? Infinity)),
};

@pickers.strategy({
  name: "leastLoaded",
  description: "The lowest open load. Ties go to the longest idle.",
  params: Params,
})
export class LeastLoadedPicker {
  run({ relative }: Params): Picker {
    return relative ? BY_SHARE : BY_LOAD;
  }
}

function lowest(candidates: readonly Candidate[], loadOf: (it: Candidate) => number): Candidate {
  return candidates.reduce((best, next) => {
    const difference = loadOf(next) - loadOf(best) || next.lastResolution - best.lastResolution;
    return difference < 0 ? next : best;
  });
}
