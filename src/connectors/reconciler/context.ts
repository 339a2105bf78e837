import type { AllotClient } from "../allot/client";
import type { Tracker } from "../tracker";

/** The two sides, and the settings that every part of the reconciler shares. */
export interface Context {
  readonly allot: AllotClient;
  readonly tracker: Tracker;
  readonly syncClerks: boolean;
  readonly dryRun: boolean;
  readonly clock: () => number;
  readonly report: (line: string) => void;
  readonly warn: (line: string) => void;
}
