import type { ClerkState } from "../../model/clerks/clerk-state";
import { type Pool, pools } from "../../model/clerks/pool";
import {
  type Rejection,
  REJECTION_REASONS,
  type RejectionReason,
} from "../../model/tasks/resolution";
import type { Search } from "../plan/plan";
import type { DecisionContext, Eligibility } from "./context";
import { narrowDown } from "./filtering";

/** Applies a search to the roster. Availability is applied here alone, so nothing can skip it. */
export function eligibilityOf(search: Search, context: DecisionContext): Eligibility {
  const known = context.fruitless?.get(search);
  if (known?.cost === context.cost) return known;
  const found = lookThrough(search, context);
  const isLasting = !search.callsPlugin && search.among.every(({ kind }) => kind !== "stored");
  if (found.eligible.length === 0 && isLasting) context.fruitless?.set(search, found);
  return found;
}

function lookThrough(search: Search, context: DecisionContext): Eligibility {
  const { roster, now, cost, barred, isAnyExcluded } = context;
  const among = search.among.map((pool) => resolvePool(pool, context.state));
  const considered = roster.find(among, now);
  const { passing, failed } = narrowDown(considered, among, search.tests, context);
  const rejected = {
    FILTERED: considered.length - passing.length,
    DECLINED: 0,
    UNAVAILABLE: 0,
    ABSENT: 0,
    OFF_SHIFT: 0,
    AT_CAPACITY: 0,
    INTAKE_LIMIT: 0,
    WRAPPING_UP: 0,
  };
  const barredButFree: ClerkState[] = [];
  // Sized up front, since growing a list of thousands costs more than the tests do.
  const eligible = new Array<ClerkState>(passing.length);
  let count = 0;
  for (const clerk of passing) {
    const reason = clerk.whyNotFree(now, cost);
    if (barred.size > 0 && barred.has(clerk.id)) {
      rejected.DECLINED += 1;
      if (!reason) barredButFree.push(clerk);
    } else if (reason) rejected[reason] += 1;
    else eligible[count++] = clerk;
  }
  eligible.length = count;

  // Being away comes first here, as it is what brings in a deputy.
  const reasonOf = (clerk: ClerkState): RejectionReason | undefined => {
    if (!passing.includes(clerk)) return "FILTERED";
    return barred.has(clerk.id) ? "DECLINED" : clerk.whyNotFree(now, cost);
  };
  const chain =
    search.person &&
    considered.map((clerk) => ({ clerk, reason: clerk.whyAway(now) ?? reasonOf(clerk) }));
  const { length } = considered;
  return {
    search,
    considered: length,
    eligible,
    rejected,
    barredButFree,
    failed,
    cost,
    isAnyExcluded,
    chain,
  };
}

/** The pool itself or, if it stands for a stored id, that clerk. No clerk's id is empty. */
export function resolvePool(pool: Pool, state: DecisionContext["state"]): Pool {
  if (pool.kind !== "stored") return pool;
  const id = state(pool.name);
  return pools.clerk(typeof id === "string" ? id : "");
}

/** The reasons for which a search passed over anyone, in their order. */
export function rejectionsOf({ rejected }: Eligibility): Rejection[] {
  const reasons = REJECTION_REASONS.filter((reason) => rejected[reason] > 0);
  return reasons.map((reason) => ({ reason, count: rejected[reason] }));
}
