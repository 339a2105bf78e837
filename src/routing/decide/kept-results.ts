import type { ClerkState } from "../../model/clerks/clerk-state";
import type { ClerkTest } from "../plan/plan";

const RESULT_BITS = 13;
const RESULT_MASK = 2 ** RESULT_BITS - 1;
const PASSED = RESULT_MASK;

/** The longest list of tests whose results fit an entry. */
export const MOST_TESTS = PASSED - 1;

/** For one list of tests, which of those that read only a clerk's record each clerk fails first. */
export class KeptResults {
  /** By a clerk's slot: the count of their edits, then the test's place plus 1. Unknown is 0. */
  readonly entries: Int32Array;

  constructor(slots: number, earlier?: KeptResults) {
    this.entries = new Int32Array(slots);
    if (earlier) this.entries.set(earlier.entries);
  }

  has({ slot, edits }: ClerkState): boolean {
    const entry = this.entries[slot] ?? 0;
    return entry !== 0 && (entry & ~RESULT_MASK) === edits << RESULT_BITS;
  }

  /** Those who pass. Adds to `failed` each test that someone fails first. */
  filter(
    clerks: readonly ClerkState[],
    tests: readonly ClerkTest[],
    failed: ClerkTest[],
  ): ClerkState[] {
    const results = new Set<number>();
    let latest = PASSED;
    const passing = clerks.filter((clerk) => {
      const result = this.has(clerk)
        ? (this.entries[clerk.slot] ?? 0) & RESULT_MASK
        : this.test(clerk, tests);
      if (result !== PASSED && result !== latest) results.add((latest = result));
      return result === PASSED;
    });
    failed.push(...tests.filter((_, at) => results.has(at + 1)));
    return passing;
  }

  private test(clerk: ClerkState, tests: readonly ClerkTest[]): number {
    const result = tests.findIndex((it) => it.readsRecordOnly && !it.passes(clerk)) + 1 || PASSED;
    this.entries[clerk.slot] = (clerk.edits << RESULT_BITS) | result;
    return result;
  }
}
