import type { ClerkState } from "../../model/clerks/clerk-state";
import { type Pool, pools } from "../../model/clerks/pool";
import {
  type Rejection,
  REJECTION_REASONS,
  type RejectionReason,
} from "../../model/tasks/resolution";
import type { ClerkTest, Search } from "../plan/plan";
import { withTimeLimit } from "../plugin-guard";
import type { DecisionContext } from "./context";

/** Who a search finds free, and why it passes over the others. */
export interface Eligibility {
  readonly search: Search;
  readonly considered: number;
  readonly eligible: readonly ClerkState[];
  readonly rejected: Readonly<Record<RejectionReason, number>>;
  /** Those who would be eligible if they were not barred. */
  readonly barredButFree: readonly ClerkState[];
  /** Each of these tests filtered someone out, and no one was filtered out by the others alone. */
  readonly failed: readonly ClerkTest[];
  /** The cost that a clerk needed room for. */
  readonly cost: number;
  readonly isAnyExcluded: boolean;
  /** If the search wants one person: they and their deputies, each with what kept them from it. */
  readonly chain: readonly ChainLink[] | undefined;
}

export interface ChainLink {
  readonly clerk: ClerkState;
  readonly reason: RejectionReason | undefined;
}

/** Applies a search to the roster. Availability is applied here alone, so nothing can skip it. */
export function eligibilityOf(search: Search, context: DecisionContext): Eligibility {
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

/** Everyone on the roster who passes every test, by id. */
export function clerksPassing(
  tests: readonly ClerkTest[],
  context: Pick<DecisionContext, "roster" | "now">,
): readonly ClerkState[] {
  const among = [pools.everyone()];
  const find = (): readonly ClerkState[] =>
    narrowDown(context.roster.find(among, context.now), among, tests, context).passing;
  return tests.some((it) => it.callsPlugin) ? withTimeLimit(find) : find();
}

/** Finds those of `clerks`, who are in all of `among`, that pass every test. */
export function narrowDown(
  clerks: readonly ClerkState[],
  among: readonly Pool[],
  tests: readonly ClerkTest[],
  { roster, now }: Pick<DecisionContext, "roster" | "now">,
): { passing: readonly ClerkState[]; failed: readonly ClerkTest[] } {
  if (tests.length === 0) return { passing: clerks, failed: tests };
  const hints = tests.flatMap(({ within }) => (within?.length === 1 ? within : []));
  const shortcuts = hints.filter((pool) => roster.sizeOf(pool) < clerks.length);
  let passing = shortcuts.length ? roster.find([...among, ...shortcuts], now) : clerks;
  const failed: ClerkTest[] = [];
  for (const test of tests) {
    const before = passing.length;
    passing = passing.filter((clerk) => test.passes(clerk));
    const hasShortcut =
      test.within?.length === 1 && shortcuts.some((it) => it === test.within?.[0]);
    if (hasShortcut || passing.length < before) failed.push(test);
  }
  return { passing, failed };
}
