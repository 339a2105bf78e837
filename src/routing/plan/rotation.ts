import { hash } from "node:crypto";
import { LRUCache } from "lru-cache";
import type { Rotation, Search } from "./plan";

type Selection = Pick<Search, "among" | "tests" | "rankedBy">;

/** The same for searches with the same pools, filters and ranking. Rotations are stored by it. */
export function selectionOf({ among, tests, rankedBy }: Selection): string {
  const parts = [
    among.map(({ key, minLevel }) => `${minLevel}:${key}`).sort(),
    tests.map(({ key }) => key).sort(),
    rankedBy,
  ];
  return `#${digest(JSON.stringify(parts))}`;
}

/**
 * Where a picker keeps its state. Without a name, each selection has its own: if two sets of clerks
 * shared one place, each would keep resetting the other's turn, and some clerks would never get one.
 */
export function rotationOf(
  picker: string,
  name: string | null | undefined,
  search: Selection,
): Rotation {
  const selection = selectionOf(search);
  const pool = name ?? selectionOf({ ...search, tests: [] });
  return {
    stateKey: `rotation:${picker}:${name ?? selection}`,
    sharedKey: `shared:${digest(`${picker}:${pool}`)}`,
    selection,
  };
}

/** Most decisions repeat one of a few selections. */
const digests = new LRUCache<string, string>({
  max: 5000,
  maxSize: 1_000_000,
  sizeCalculation: (_, text) => text.length + 1,
  memoMethod: (text) => hash("sha256", text, "base64url"),
});

export function digest(text: string): string {
  return digests.memo(text);
}
