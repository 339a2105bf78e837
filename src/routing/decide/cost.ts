// What deciding costs, and doing the costly part ahead of it.
import type { Roster } from "../../model/clerks/roster";
import { type Pacer, searchCost, STEPS_PER_SLICE } from "../pacer";
import type { Plan } from "../plan/plan";
import { reachableSearches } from "../plan/steps";
import type { DecisionContext } from "./context";
import type { Decision } from "./decide";
import { filterAhead, stepsPerClerk } from "./filtering";

/** What explaining and storing one decision costs. */
export const STEPS_TO_STORE = 10_000;
/** A picker with a rotation may look up each finalist's turn. */
const STEPS_PER_FINALIST = 20;

/** The most steps that a decision by this plan takes, once its filters have run ahead. */
export function costOfPlan(plan: Plan, roster: Roster): number {
  return reachableSearches(plan).reduce(
    (sum, { among }) => sum + searchCost(roster.mostIn(among)),
    0,
  );
}

/** The steps that a decision took, with explaining and storing it. */
export function costOfDecision({ tried, winner }: Decision): number {
  const picking = winner?.rotation ? STEPS_PER_FINALIST * (winner.finalists ?? 0) : 0;
  return tried.reduce(
    (sum, it) => sum + searchCost("kind" in it ? 0 : it.considered),
    STEPS_TO_STORE + picking,
  );
}

/**
 * If a plan's filters would take long, runs them ahead of the decision. It stops at the first search
 * with a clerk who is free for `cost`, as the decision most likely will; with no cost it does all.
 */
export function prepareToDecide(
  plan: Plan,
  at: Pick<DecisionContext, "roster" | "now">,
  pacer: Pacer,
  cost?: number,
): Promise<void> | undefined {
  const searches = reachableSearches(plan);
  let steps = 0;
  for (const { among, tests } of searches) steps += stepsPerClerk(tests) * at.roster.mostIn(among);
  if (steps < STEPS_PER_SLICE) return undefined;
  return (async () => {
    for (const { among, tests } of searches) {
      const passing = await filterAhead(among, tests, at, pacer);
      const isSettled = cost !== undefined && tests.every((it) => it.readsRecordOnly);
      if (isSettled && passing.some((it) => !it.whyNotFree(at.now, cost))) return;
    }
  })();
}
