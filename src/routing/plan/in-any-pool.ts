import type { Pool } from "../../model/clerks/pool";
import type { ClerkTest } from "./plan";

/** The test that a clerk is in at least one of some pools. */
export function inAnyPool(within: readonly Pool[]): ClerkTest {
  return {
    within,
    readsRecordOnly: true,
    key: JSON.stringify(within.map(({ key, minLevel }) => [key, minLevel])),
    outsiders: within.length === 1 ? within[0]?.outsiders : undefined,
    passes: (candidate) => within.some((pool) => pool.has(candidate)),
  };
}
