import { setTimeout } from "node:timers/promises";

/** Waits that long, or until `signal` aborts. Background work takes one, so that tests need not wait. */
export type Pause = (milliseconds: number, signal: AbortSignal) => Promise<void>;

export const pause: Pause = (milliseconds, signal) =>
  setTimeout(milliseconds, undefined, { signal }).catch(() => undefined);
