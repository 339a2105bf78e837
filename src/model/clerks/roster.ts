import { ClerkState } from "./clerk-state";
import type { Clerk } from "./clerk";
import { didYouMean, nameKey, quote } from "../text/names";
import { type Pool, poolKey, type PoolKind } from "./pool";
import { PoolIndex } from "./pool-index";

type Entry = readonly [kind: PoolKind, spelling: string, level: number];

/** All clerks, indexed by pool, so that a search costs nothing for clerks outside its pool. */
export class Roster {
  /** How many clerks it has had. */
  slots = 0;
  private readonly byId = new Map<string, ClerkState>();
  private readonly poolKeys = new WeakMap<Clerk, readonly string[]>();
  private readonly indexes = new Map<string, PoolIndex>();
  /** A score asks thousands of clerks about one name, and folding it is slower than the look-up. */
  private readonly skillsBySpelling = new Map<string, PoolIndex | null>();
  /** For each deputy, the ids of the clerks they stand in for. */
  private readonly principals = new Map<string, Set<string>>();

  get size(): number {
    return this.byId.size;
  }

  get(id: string): ClerkState | undefined {
    return this.byId.get(id);
  }

  all(): Iterable<ClerkState> {
    return this.byId.values();
  }

  /** Adds a clerk, or edits one and keeps their workload. */
  put(clerk: Clerk): ClerkState {
    if (this.skillsBySpelling.size > 0) this.skillsBySpelling.clear();
    const known = this.byId.get(clerk.id);
    const before = known ? entriesOf(known) : new Map<string, Entry>();
    const state = known ?? new ClerkState(clerk, this, this.slots++);
    if (known) {
      this.unlinkDeputy(known.clerk);
      known.describe(clerk);
    }
    this.byId.set(clerk.id, state);
    for (const [key, [kind, spelling, level]] of entriesOf(state)) {
      before.delete(key);
      const index = this.indexes.get(key) ?? new PoolIndex(kind, spelling, this);
      this.indexes.set(key, index);
      index.put(state, level);
    }
    this.unlist(state, before.keys());
    if (clerk.deputyId !== null) {
      const principals = this.principals.get(clerk.deputyId) ?? new Set();
      this.principals.set(clerk.deputyId, principals.add(clerk.id));
    }
    return state;
  }

  remove(id: string): void {
    const state = this.byId.get(id);
    if (!state) return;
    this.unlist(state, entriesOf(state).keys());
    this.unlinkDeputy(state.clerk);
    this.byId.delete(id);
  }

  /** The clerks who are in every one of `among`: by id, except that deputies keep their order. */
  find(among: readonly Pool[], now: number): readonly ClerkState[] {
    const chain = among.find((pool) => pool.kind === "deputies");
    const start = chain ?? among.reduce((a, b) => (this.sizeOf(b) < this.sizeOf(a) ? b : a));
    let clerks = this.listed(start, now);
    for (const pool of among) {
      if (pool.kind === "everyone" || (pool === start && pool.minLevel === 1)) continue;
      // One index stays in the processor's cache, and each clerk's own names do not.
      const index = this.indexes.get(pool.key);
      clerks = keep(clerks, (it) => (index ? index.levelOf(it) >= pool.minLevel : pool.has(it)));
    }
    return clerks;
  }

  /** A clerk's level in the pool with this key, or 0. */
  levelOf(state: ClerkState, key: string): number {
    return this.indexes.get(key)?.levelOf(state) ?? 0;
  }

  /** A clerk's level in a skill, or 0. */
  skillLevelOf(state: ClerkState, name: string): number {
    let index = this.skillsBySpelling.get(name);
    if (index === undefined) {
      if (this.skillsBySpelling.size > 1000) this.skillsBySpelling.clear();
      index = this.indexes.get(poolKey("skill", nameKey(name))) ?? null;
      this.skillsBySpelling.set(name, index);
    }
    return index?.levelOf(state) ?? 0;
  }

  /** An upper bound on the clerks in a pool. */
  sizeOf({ kind, key }: Pool): number {
    return kind === "clerk" || kind === "deputies" ? 1 : (this.indexes.get(key)?.size ?? 0);
  }

  /** An upper bound on the clerks who are in every one of `among`. */
  mostIn(among: readonly Pool[]): number {
    return among.reduce((least, pool) => Math.min(least, this.sizeOf(pool)), Infinity);
  }

  /** The names of all pools of one kind. */
  spellings(kind: PoolKind): string[] {
    if (kind === "clerk" || kind === "deputies") return [...this.byId.keys()];
    return [...this.indexes.values()].filter((it) => it.kind === kind).map((it) => it.spelling);
  }

  /** Says that no clerk has this id, and which one may have been meant. */
  noSuchClerk(id: string): string {
    return `There is no clerk ${quote(id)}.${didYouMean(id, this.spellings("clerk"))}`;
  }

  /** The keys of the pools that a clerk is in, apart from chains of deputies. */
  poolKeysOf(state: ClerkState): readonly string[] {
    let keys = this.poolKeys.get(state.clerk);
    if (!keys) {
      keys = [poolKey("clerk", state.id), ...entriesOf(state).keys()];
      this.poolKeys.set(state.clerk, keys);
    }
    return keys;
  }

  /** The ids of the clerks who name this one as their deputy. */
  principalsOf(id: string): string[] {
    return [...(this.principals.get(id) ?? [])];
  }

  private listed({ kind, name, key }: Pool, now: number): readonly ClerkState[] {
    if (kind !== "clerk" && kind !== "deputies") return this.indexes.get(key)?.byId() ?? [];
    const chain = new Set<ClerkState>();
    let state = this.byId.get(name);
    while (state && !chain.has(state)) {
      chain.add(state);
      const { deputyId } = state.clerk;
      const standsIn = kind === "deputies" && deputyId !== null && state.whyAway(now);
      state = standsIn ? this.byId.get(deputyId) : undefined;
    }
    return [...chain];
  }

  private unlist(state: ClerkState, keys: Iterable<string>): void {
    for (const key of keys) {
      const index = this.indexes.get(key);
      index?.delete(state);
      if (index?.size === 0) this.indexes.delete(key);
    }
  }

  private unlinkDeputy({ id, deputyId }: Clerk): void {
    if (deputyId === null) return;
    const principals = this.principals.get(deputyId);
    principals?.delete(id);
    if (principals?.size === 0) this.principals.delete(deputyId);
  }
}

function entriesOf({ clerk }: ClerkState): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  const add = (kind: PoolKind, name: string, spelling: string, level: number = 1): void =>
    void entries.set(poolKey(kind, name), [kind, spelling, level]);
  add("everyone", "", "");
  for (const name of clerk.departments) add("department", nameKey(name), name);
  for (const code of clerk.countries) add("country", code, code);
  for (const name of clerk.languages) add("language", nameKey(name), name);
  for (const { name, level } of clerk.skills) add("skill", nameKey(name), name, level);
  return entries;
}

/** As `filter`, which is several times slower for a long list, and copies one that it leaves whole. */
function keep(
  clerks: readonly ClerkState[],
  test: (clerk: ClerkState) => boolean,
): readonly ClerkState[] {
  let kept: ClerkState[] | undefined;
  let count = 0;
  for (const clerk of clerks) {
    if (!test(clerk)) kept ??= clerks.slice();
    else if (kept) kept[count++] = clerk;
    else count++;
  }
  if (kept) kept.length = count;
  return kept ?? clerks;
}
