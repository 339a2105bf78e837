import { ClerkState } from "./candidate";
import type { Clerk } from "./clerk";
import { nameKey } from "../text/names";
import { type Pool, poolKey, type PoolKind } from "./pool";

/** The members of one pool. They are put in order only when asked for, so bulk edits are cheap. */
class Listing {
  /** Each with their level, which is 1 unless the pool is a skill. */
  members = new Map<ClerkState, number>();
  private wasOrdered = false;
  private ordered: ClerkState[] | undefined;

  constructor(
    readonly kind: PoolKind,
    readonly spelling: string,
  ) {}

  put(member: ClerkState, level: number): void {
    if (!this.members.has(member)) this.ordered = undefined;
    this.members.set(member, level);
  }

  delete(member: ClerkState): void {
    this.members.delete(member);
    this.ordered = undefined;
  }

  byId(): readonly ClerkState[] {
    if (!this.ordered) {
      const { members } = this;
      this.ordered = [...members.keys()].sort((a, b) => (a.id < b.id ? -1 : 1));
      // A pool that changes is then sorted from a nearly sorted list, which takes linear time.
      if (this.wasOrdered)
        this.members = new Map(this.ordered.map((it) => [it, members.get(it) ?? 1]));
      this.wasOrdered = true;
    }
    return this.ordered;
  }
}

type Entry = readonly [kind: PoolKind, spelling: string, level: number];

/** All clerks, indexed by pool, so that a search costs nothing for clerks outside its pool. */
export class Roster {
  private readonly byId = new Map<string, ClerkState>();
  private readonly listings = new Map<string, Listing>();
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
    const known = this.byId.get(clerk.id);
    const before = known ? entriesOf(known) : new Map<string, Entry>();
    const member = known ?? new ClerkState(clerk, this);
    if (known) {
      this.unlinkDeputy(known.clerk);
      known.describe(clerk);
    }
    this.byId.set(clerk.id, member);
    for (const [key, [kind, spelling, level]] of entriesOf(member)) {
      before.delete(key);
      const listing = this.listings.get(key) ?? new Listing(kind, spelling);
      this.listings.set(key, listing);
      listing.put(member, level);
    }
    this.unlist(member, before.keys());
    if (clerk.deputyId !== null) {
      const principals = this.principals.get(clerk.deputyId) ?? new Set();
      this.principals.set(clerk.deputyId, principals.add(clerk.id));
    }
    return member;
  }

  remove(id: string): void {
    const member = this.byId.get(id);
    if (!member) return;
    this.unlist(member, entriesOf(member).keys());
    this.unlinkDeputy(member.clerk);
    this.byId.delete(id);
  }

  /** The clerks who are in every one of `among`: by id, except that deputies keep their order. */
  find(among: readonly Pool[], now: number): readonly ClerkState[] {
    const chain = among.find((pool) => pool.kind === "deputies");
    const start = chain ?? among.reduce((a, b) => (this.sizeOf(b) < this.sizeOf(a) ? b : a));
    let members = this.listed(start, now);
    for (const pool of among) {
      if (pool === start && pool.minLevel === 1) continue;
      // One listing stays in the processor's cache, and each clerk's own names do not.
      const levels = this.listings.get(pool.key)?.members;
      members = members.filter((it) =>
        levels ? (levels.get(it) ?? 0) >= pool.minLevel : pool.has(it),
      );
    }
    return members;
  }

  /** A member's level in the pool with this key, or 0. */
  levelOf(member: ClerkState, key: string): number {
    return this.listings.get(key)?.members.get(member) ?? 0;
  }

  /** An upper bound on the clerks in a pool. */
  sizeOf({ kind, key }: Pool): number {
    return kind === "clerk" || kind === "deputies"
      ? 1
      : (this.listings.get(key)?.members.size ?? 0);
  }

  /** The names of all pools of one kind. */
  spellings(kind: PoolKind): string[] {
    return [...this.listings.values()].filter((it) => it.kind === kind).map((it) => it.spelling);
  }

  /** The keys of the pools that a member is in, apart from chains of deputies. */
  poolKeysOf(member: ClerkState): string[] {
    return [poolKey("clerk", member.id), ...entriesOf(member).keys()];
  }

  /** The ids of the clerks who name this one as their deputy. */
  principalsOf(id: string): string[] {
    return [...(this.principals.get(id) ?? [])];
  }

  private listed({ kind, name, key }: Pool, now: number): readonly ClerkState[] {
    if (kind !== "clerk" && kind !== "deputies") return this.listings.get(key)?.byId() ?? [];
    const chain = new Set<ClerkState>();
    let member = this.byId.get(name);
    while (member && !chain.has(member)) {
      chain.add(member);
      const { deputyId } = member.clerk;
      const standsIn = kind === "deputies" && deputyId !== null && member.whyAway(now);
      member = standsIn ? this.byId.get(deputyId) : undefined;
    }
    return [...chain];
  }

  private unlist(member: ClerkState, keys: Iterable<string>): void {
    for (const key of keys) {
      const listing = this.listings.get(key);
      listing?.delete(member);
      if (listing?.members.size === 0) this.listings.delete(key);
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
