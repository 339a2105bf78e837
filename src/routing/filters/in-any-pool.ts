import type { Pool } from "../../model/pool";
import type { ClerkTest } from "../families";

/** The test that a clerk is in at least one of some pools. */
export function inAnyPool(within: readonly Pool[]): ClerkTest {
  return {
    within,
    key: JSON.stringify(within.map(({ key, minLevel }) => [key, minLevel])),
    passes: (candidate) => within.some((pool) => pool.has(candidate)),
  };
}
