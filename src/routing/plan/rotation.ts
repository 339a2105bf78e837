import { hash } from "node:crypto";
import type { Pool } from "../../model/clerks/pool";
import type { ClerkTest } from "../families";

/**
 * Names the rotation of a picker that was given none. Filters and ranking are part of it: if two
 * sets of clerks shared a rotation, each would keep resetting the other's turn, and some clerks
 * would never get one.
 */
export function defaultRotation(
  among: readonly Pool[],
  tests: readonly ClerkTest[],
  rankedBy: string,
): string {
  const parts = [
    among.map(({ key, minLevel }) => `${minLevel}:${key}`).sort(),
    tests.map(({ key }) => key).sort(),
    rankedBy,
  ];
  return `#${hash("sha256", JSON.stringify(parts), "base64url")}`;
}
