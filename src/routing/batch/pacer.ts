import { setImmediate } from "node:timers/promises";

/** A step is a few nanoseconds of work, so this is about 10 ms. */
const STEPS_PER_TURN = 1_500_000;

/** Counts work, so that a long computation lets the event loop serve other requests. */
export class Pacer {
  private steps = 0;

  spend(steps: number): void {
    this.steps += steps;
  }

  /** Asked before `pause`, because an `await` in every pass would slow a hot loop down. */
  get isDue(): boolean {
    return this.steps >= STEPS_PER_TURN;
  }

  async pause(): Promise<void> {
    this.steps = 0;
    await setImmediate();
  }
}
