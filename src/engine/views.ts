// Answers that come from memory and change nothing.
import type { ClerkSnapshot } from "../model/clerk";
import { pools } from "../model/pool";
import type { Roster } from "../model/roster";
import { decide } from "../routing/decide";
import { explain } from "../routing/explain";
import type { ClerkTest } from "../routing/families";
import { memosOf, type Plan } from "../routing/plan";
import type { Lookups } from "../routing/plan-context";
import { narrowDown } from "../routing/survey";
import type { Subject } from "./placing";
import type { ClerkPage, ClerkQuery, Preview } from "./requests";

/** Loads what a plan's decision reads, and gives the function that makes it on a roster. */
export async function preparePreview(
  plan: Plan,
  { facts, declinedBy, lapsedBy }: Subject,
  { now, lookups, random }: { now: number; lookups: Lookups; random: () => number },
): Promise<(roster: Roster) => Preview> {
  const keys = memosOf(plan);
  const values = await Promise.all(keys.map((key) => lookups.memo(key)));
  const memo = (key: string): unknown => values[keys.indexOf(key)];
  return (roster) => {
    const situation = { roster, now, cost: facts.cost, declinedBy, lapsedBy, memo, random };
    const verdict = decide(plan, situation);
    const clerk = verdict.winner?.member.snapshot() ?? null;
    return { decision: explain(plan, verdict, roster), clerk };
  };
}

/** One page of the clerks who pass every test, by id. */
export function pageOfClerks(
  roster: Roster,
  tests: readonly ClerkTest[],
  { first, after = null }: ClerkQuery,
  now: number,
): ClerkPage {
  const among = [pools.everyone()];
  const passing = narrowDown(roster.find(among, now), among, tests, { roster, now });
  const start = after === null ? 0 : passing.findLastIndex(({ id }) => id <= after) + 1;
  const clerks: ClerkSnapshot[] = passing.slice(start, start + first).map((it) => it.snapshot());
  return { clerks, hasMore: start + first < passing.length, total: passing.length };
}
