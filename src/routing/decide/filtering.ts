// Applying tests to many clerks.
import { LRUCache } from "lru-cache";
import type { ClerkState } from "../../model/clerks/clerk-state";
import { type Pool, pools } from "../../model/clerks/pool";
import type { Roster } from "../../model/clerks/roster";
import type { Pacer } from "../pacer";
import type { ClerkTest } from "../plan/plan";
import { digest } from "../plan/rotation";
import { withTimeLimit } from "../plugin-guard";
import type { DecisionContext } from "./context";
import { KeptResults, MOST_TESTS } from "./kept-results";

type RosterAt = Pick<DecisionContext, "roster" | "now">;

/** Filtering that would take more steps than this keeps its results. */
const WORTH_KEEPING = 100_000;
const BYTES_KEPT = 48 * 2 ** 20;

/** Who passed, and each test that left someone out whom the tests before it had not. */
export interface Filtered {
  readonly passing: readonly ClerkState[];
  readonly failed: readonly ClerkTest[];
}

/** Finds those of `clerks`, who are in all of `among`, that pass every test. */
export function narrowDown(
  clerks: readonly ClerkState[],
  among: readonly Pool[],
  tests: readonly ClerkTest[],
  { roster, now }: RosterAt,
): Filtered {
  if (tests.length === 0) return { passing: clerks, failed: tests };
  const shortcuts = shortcutsOf(tests, clerks.length, roster);
  const few = shortcuts.size ? roster.find([...among, ...shortcuts.values()], now) : clerks;
  const { passing, failed } = applyTests(few, tests, roster);
  return { passing, failed: tests.filter((it) => shortcuts.has(it) || failed.includes(it)) };
}

export function applyTests(
  clerks: readonly ClerkState[],
  tests: readonly ClerkTest[],
  roster: Roster,
): Filtered {
  const kept = keptResultsFor(tests, clerks.length, roster);
  const failed: ClerkTest[] = [];
  let passing = kept ? kept.filter(clerks, tests, failed) : clerks;
  for (const test of tests) {
    if (kept && test.readsRecordOnly) continue;
    const before = passing.length;
    passing = passing.filter((clerk) => test.passes(clerk));
    if (passing.length < before) failed.push(test);
  }
  return { passing, failed };
}

/** Everyone on the roster who passes every test, by id. */
export function clerksPassing(tests: readonly ClerkTest[], at: RosterAt): readonly ClerkState[] {
  const among = [pools.everyone()];
  const find = (): readonly ClerkState[] =>
    narrowDown(at.roster.find(among, at.now), among, tests, at).passing;
  return tests.some((it) => it.callsPlugin) ? withTimeLimit(find) : find();
}

/**
 * Runs long filters a slice at a time and keeps the results, so that a decision later finds them at
 * once. It needs no lock. Gives those of `among` whom they have not ruled out.
 */
export async function filterAhead(
  among: readonly Pool[],
  tests: readonly ClerkTest[],
  { roster, now }: RosterAt,
  pacer: Pacer,
): Promise<readonly ClerkState[]> {
  const shortcuts = shortcutsOf(tests, roster.mostIn(among), roster);
  const clerks = roster.find([...among, ...shortcuts.values()], now);
  const steps = stepsPerClerk(tests);
  const size = Math.ceil(WORTH_KEEPING / (steps + 1));
  const kept = keptResultsFor(tests, Math.max(size + 1, clerks.length), roster);
  const passing: ClerkState[] = [];
  for (let start = 0; start < clerks.length; start += size) {
    const some = clerks.slice(start, start + size);
    const unknown = kept ? some.filter((it) => !kept.has(it)).length : 0;
    await pacer.reserve(unknown * steps + some.length * 5);
    for (const clerk of kept ? kept.filter(some, tests, []) : some) passing.push(clerk);
  }
  return passing;
}

/** Roughly what the tests that read only a clerk's record cost. A test's key grows with its parts. */
export function stepsPerClerk(tests: readonly ClerkTest[]): number {
  let steps = 0;
  for (const { readsRecordOnly, key = "" } of tests) if (readsRecordOnly) steps += key.length / 4;
  return steps;
}

/** The tests whose one pool is smaller than the search's own, each with that pool. */
function shortcutsOf(
  tests: readonly ClerkTest[],
  considered: number,
  roster: Roster,
): Map<ClerkTest, Pool> {
  const shortcuts = new Map<ClerkTest, Pool>();
  for (const test of tests) {
    const pool = test.within?.length === 1 ? test.within[0] : undefined;
    if (pool && roster.sizeOf(pool) < considered) shortcuts.set(test, pool);
  }
  return shortcuts;
}

const keptByRoster = new WeakMap<Roster, LRUCache<string, KeptResults>>();
const namesOfTests = new WeakMap<readonly ClerkTest[], string>();

function keptResultsFor(
  tests: readonly ClerkTest[],
  clerks: number,
  roster: Roster,
): KeptResults | undefined {
  if (clerks * stepsPerClerk(tests) < WORTH_KEEPING || tests.length > MOST_TESTS) return undefined;
  const cache =
    keptByRoster.get(roster) ?? new LRUCache<string, KeptResults>({ maxSize: BYTES_KEPT });
  keptByRoster.set(roster, cache);
  const name =
    namesOfTests.get(tests) ??
    digest(JSON.stringify(tests.map((it) => it.readsRecordOnly && it.key)));
  namesOfTests.set(tests, name);
  let kept = cache.get(name);
  if (!kept || kept.entries.length < roster.slots) {
    kept = new KeptResults(roster.slots + 100, kept);
    cache.set(name, kept, { size: kept.entries.byteLength });
  }
  return kept;
}
