import { Member } from "./candidate";
import type { Clerk } from "./clerk";
import { nameKey } from "./names";
import { type Pool, poolKey, type PoolKind } from "./pool";

/** The members of one pool. They are put in order only when asked for, so bulk edits are cheap. */
class Listing {
  members = new Set<Member>();
  private ordered: Member[] | undefined;

  constructor(
    readonly kind: PoolKind,
    readonly spelling: string,
  ) {}

  add(member: Member): void {
    this.members.add(member);
    this.ordered = undefined;
  }

  delete(member: Member): void {
    this.members.delete(member);
    this.ordered = undefined;
  }

  byId(): readonly Member[] {
    if (!this.ordered) {
      this.ordered = [...this.members].sort((a, b) => (a.id < b.id ? -1 : 1));
      // The next sort then starts from a nearly sorted list, which takes linear time.
      this.members = new Set(this.ordered);
    }
    return this.ordered;
  }
}

type Entry = readonly [kind: PoolKind, spelling: string];

/** All clerks, indexed by pool, so that a search costs nothing for clerks outside its pool. */
export class Roster {
  private readonly byId = new Map<string, Member>();
  private readonly listings = new Map<string, Listing>();
  /** For each deputy, the ids of the clerks they stand in for. */
  private readonly principals = new Map<string, Set<string>>();

  get size(): number {
    return this.byId.size;
  }

  get(id: string): Member | undefined {
    return this.byId.get(id);
  }

  all(): Iterable<Member> {
    return this.byId.values();
  }

  /** Adds a clerk, or edits one and keeps their workload. */
  put(clerk: Clerk): Member {
    const known = this.byId.get(clerk.id);
    const before = known ? entriesOf(known) : new Map<string, Entry>();
    const member = known ?? new Member(clerk);
    if (known) {
      this.unlinkDeputy(known.clerk);
      known.describe(clerk);
    }
    this.byId.set(clerk.id, member);
    for (const [key, entry] of entriesOf(member)) {
      if (before.delete(key)) continue;
      const listing = this.listings.get(key) ?? new Listing(...entry);
      this.listings.set(key, listing);
      listing.add(member);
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
  find(among: readonly Pool[], now: number): readonly Member[] {
    const chain = among.find((pool) => pool.kind === "deputies");
    const start = chain ?? among.reduce((a, b) => (this.sizeOf(b) < this.sizeOf(a) ? b : a));
    let members = this.listed(start, now);
    for (const pool of among) {
      if (pool === start && pool.minLevel === 1) continue;
      // One set stays in the processor's cache, and each clerk's own names do not.
      const listed = pool.minLevel === 1 ? this.listings.get(pool.key)?.members : undefined;
      members = members.filter((it) => (listed ?? pool).has(it));
    }
    return members;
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
  poolKeysOf(member: Member): string[] {
    return [poolKey("clerk", member.id), ...entriesOf(member).keys()];
  }

  /** The ids of the clerks who name this one as their deputy. */
  principalsOf(id: string): string[] {
    return [...(this.principals.get(id) ?? [])];
  }

  private listed({ kind, name, key }: Pool, now: number): readonly Member[] {
    if (kind !== "clerk" && kind !== "deputies") return this.listings.get(key)?.byId() ?? [];
    const chain = new Set<Member>();
    let member = this.byId.get(name);
    while (member && !chain.has(member)) {
      chain.add(member);
      const { deputyId } = member.clerk;
      const standsIn = kind === "deputies" && deputyId !== null && member.whyAway(now);
      member = standsIn ? this.byId.get(deputyId) : undefined;
    }
    return [...chain];
  }

  private unlist(member: Member, keys: Iterable<string>): void {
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

function entriesOf({ clerk }: Member): Map<string, Entry> {
  const entries = new Map<string, Entry>([[poolKey("everyone", ""), ["everyone", ""]]]);
  const add = (kind: PoolKind, names: readonly string[], spellings: readonly string[]): void =>
    names.forEach((name, at) => entries.set(poolKey(kind, name), [kind, spellings[at] ?? name]));
  const skills = clerk.skills.map(({ name }) => name);
  add("department", clerk.departments.map(nameKey), clerk.departments);
  add("country", clerk.countries, clerk.countries);
  add("language", clerk.languages.map(nameKey), clerk.languages);
  add("skill", skills.map(nameKey), skills);
  return entries;
}
