import { Refusal } from "../../../model/errors";
import type { Outcome, Resolution } from "../../../model/tasks/resolution";
import type { Command } from "../../write/write-loop";

/** Records how a resolution went, once, and lets its strategies learn from it. */
export function reportOutcome(resolutionId: number, outcome: Outcome): Command<Resolution> {
  const { success, rating = null } = outcome;
  return {
    async run(transaction) {
      const resolution = await transaction.resolutions.find(resolutionId);
      if (!resolution) throw new Refusal("NOT_FOUND", `There is no resolution ${resolutionId}.`);
      const { clerkId, stateUpdates } = resolution;
      if (clerkId === null) {
        const message = `Resolution ${resolutionId} found no clerk, so it has no outcome.`;
        throw new Refusal("CONFLICT", message);
      }
      const known = await transaction.outcomes.find(resolutionId);
      if (known?.success === success && known.rating === rating) return resolution;
      if (known) {
        throw new Refusal("CONFLICT", `Resolution ${resolutionId} has another outcome already.`);
      }

      if (rating !== null) transaction.memory.budget.checkOneMore("review");
      transaction.putOutcome({
        resolutionId,
        clerkId,
        success,
        rating,
        createdAt: transaction.now,
      });
      await transaction.states.loadFor(stateUpdates);
      transaction.states.update(stateUpdates, clerkId, { success, rating });
      return resolution;
    },
  };
}
