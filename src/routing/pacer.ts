import { setImmediate } from "node:timers/promises";
import type { Decision } from "./decide/decide";

/** A step is a few nanoseconds of work, so this is about 10 ms. */
const STEPS_BETWEEN_PAUSES = 1_500_000;

/** What a search through this many clerks costs, in steps. */
export function searchCost(considered: number): number {
  return 5000 + 20 * considered;
}

/** Counts work, so that a long computation lets the event loop serve other requests. */
export class Pacer {
  private steps = 0;

  spend(steps: number): void {
    this.steps += steps;
  }

  spendOn({ tried }: Decision): void {
    for (const step of tried) this.spend(searchCost("kind" in step ? 0 : step.considered));
  }

  /** Asked before `pause`, because an `await` in every pass would slow a hot loop down. */
  get isDue(): boolean {
    return this.steps >= STEPS_BETWEEN_PAUSES;
  }

  async pause(): Promise<void> {
    this.steps = 0;
    await setImmediate();
  }
}
