import { LRUCache } from "lru-cache";
import type { Candidate } from "./candidate";
import { countryCode, countryName } from "../text/countries";
import { nameKey, quote } from "../text/names";

/** The kinds of pool, from the one that usually holds the fewest clerks to the largest. */
const POOL_KINDS = [
  "clerk",
  "stored",
  "deputies",
  "department",
  "skill",
  "language",
  "country",
  "everyone",
] as const;

export type PoolKind = (typeof POOL_KINDS)[number];

/** Words that follow one clerk, and words that follow several. */
export type Phrase = readonly [one: string, many: string];

/** A set of clerks that the roster finds without looking at the others. */
export interface Pool {
  /** @internal */
  readonly kind: PoolKind;
  /** @internal As the caller spelt it. */
  readonly name: string;
  /** @internal The same for every spelling of one pool. */
  readonly key: string;
  /** @internal For a skill: the least level that counts. */
  readonly minLevel: number;
  /** Words that follow "clerks" in an explanation. */
  readonly description: string;
  /** What an explanation says of those outside it. */
  readonly outsiders?: Phrase;
  has(candidate: Candidate): boolean;
}

/** The key under which a pool is indexed. `name` is in the form in which it compares. */
export function poolKey(kind: PoolKind, name: string): string {
  return `${kind}:${name}`;
}

/** Waiting tasks keep their plans, and most of them name one of a few departments, countries or clerks. */
const departments = new LRUCache<string, Pool>({ max: 10_000, memoMethod: departmentPool });
const countries = new LRUCache<string, Pool>({ max: 1000, memoMethod: countryPool });
const clerks = new LRUCache<string, Pool>({ max: 10_000, memoMethod: clerkPool });

/** The pools that a search can look in. */
export const pools = {
  everyone(): Pool {
    return pool("everyone", "", "", "on the roster", () => true);
  },
  department(name: string): Pool {
    return departments.memo(name);
  },
  /** By code or English name. */
  country(name: string): Pool {
    return countries.memo(name);
  },
  language(name: string): Pool {
    const key = nameKey(name);
    const shown = quote(name.trim());
    const has = (it: Candidate): boolean => it.keys.languages.includes(key);
    return pool("language", name, key, `speaking ${shown}`, has, doNot(`speak ${shown}`));
  },
  skill(name: string, minLevel: number = 1): Pool {
    const key = nameKey(name);
    const shown = `skill ${quote(name.trim())}${minLevel > 1 ? ` at level ${minLevel} or more` : ""}`;
    const listedAs = poolKey("skill", key);
    const has = (it: Candidate): boolean => it.levelIn(listedAs) >= minLevel;
    return { ...pool("skill", name, key, `with ${shown}`, has, doNot(`have ${shown}`)), minLevel };
  },
  clerk(id: string): Pool {
    return clerks.memo(id);
  },
  /** A clerk and their chain of deputies, as far as the first who is at work. */
  deputies(id: string): Pool {
    // Only the roster can follow the chain, and it does so whenever this pool is searched.
    return pool("deputies", id, id, `with the id ${quote(id)} or standing in`, () => true);
  },
};

/** @internal The clerk whose id is stored under a key. A decision puts that clerk in its place. */
export function storedClerkPool(stateKey: string): Pool {
  return pool("stored", stateKey, stateKey, "whose id was stored", hasNoOne);
}

/** Of several unions of pools that each hold all the clerks wanted, the one likely to be smallest. */
export function narrowest(
  unions: readonly (readonly Pool[] | undefined)[],
): readonly Pool[] | undefined {
  const breadth = (union: readonly Pool[]): number =>
    union.reduce((widest, { kind }) => Math.max(widest, POOL_KINDS.indexOf(kind)), 0);
  return unions.filter((it) => it !== undefined).sort((a, b) => breadth(a) - breadth(b))[0];
}

function departmentPool(name: string): Pool {
  const key = nameKey(name);
  const words = `in department ${quote(name.trim())}`;
  const has = (it: Candidate): boolean => it.keys.departments.includes(key);
  return pool("department", name, key, words, has, [`is not ${words}`, `are not ${words}`]);
}

function clerkPool(id: string): Pool {
  return pool("clerk", id, id, `with the id ${quote(id)}`, (it) => it.id === id);
}

function countryPool(name: string): Pool {
  const code = countryCode(name);
  const shown = /^[A-Z]{2}$/.test(code) ? countryName(code) : quote(name);
  const has = (it: Candidate): boolean => it.clerk.countries.includes(code);
  return pool("country", name, code, `serving ${shown}`, has, doNot(`serve ${shown}`));
}

function pool(
  kind: PoolKind,
  name: string,
  key: string,
  description: string,
  has: Pool["has"],
  outsiders?: Phrase,
): Pool {
  return { kind, name, key: poolKey(kind, key), minLevel: 1, description, outsiders, has };
}

function hasNoOne(): boolean {
  return false;
}

function doNot(words: string): Phrase {
  return [`does not ${words}`, `do not ${words}`];
}
