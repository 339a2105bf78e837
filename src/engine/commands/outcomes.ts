import { Refusal } from "../../model/errors";
import { Learning, type Outcome, type Resolution } from "../../model/tasks/resolution";
import { topics } from "../../model/topics";
import { readTally } from "../../routing/tally";
import { decayingCounters, moveToFront } from "../../kit";
import type { Command } from "../write/write-loop";

/** Records how a resolution went, once, and lets its `adaptive` strategies learn from it. */
export function reportOutcome(resolutionId: number, outcome: Outcome): Command<Resolution> {
  const { success, rating = null } = outcome;
  return {
    async run(turn) {
      const resolution = await turn.resolutions.find(resolutionId);
      if (!resolution) throw new Refusal("NOT_FOUND", `There is no resolution ${resolutionId}.`);
      const { clerkId, lessons } = resolution;
      if (clerkId === null) {
        throw new Refusal(
          "CONFLICT",
          `Resolution ${resolutionId} found no clerk, so it has no outcome.`,
        );
      }
      const known = await turn.outcomes.find(resolutionId);
      if (known?.success === success && known.rating === rating) return resolution;
      if (known)
        throw new Refusal("CONFLICT", `Resolution ${resolutionId} has another outcome already.`);

      turn.outcomes.set(resolutionId, {
        resolutionId,
        clerkId,
        success,
        rating,
        createdAt: turn.now,
      });
      if (rating !== null) turn.announce(topics.reviews);
      for (const { memo, used, learning, decay } of lessons) {
        const learn = learning === Learning.DECAY ? decayingCounters(decay) : moveToFront;
        turn.memos.set(memo, [...learn(readTally(await turn.memos.find(memo)), used, success)]);
      }
      return resolution;
    },
  };
}
