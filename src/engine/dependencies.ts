import type { StrategySet } from "../routing/strategy-set";
import type { Memory } from "./state/memory";
import type { Scratch } from "./state/scratch";

/** What all parts of one engine work with. */
export interface EngineDependencies {
  readonly memory: Memory;
  readonly strategies: StrategySet;
  readonly clock: () => number;
  readonly random: () => number;
  /** In a simulation, what stands in for the database. */
  readonly scratch?: Scratch;
  /** Hears of failures that have no caller. */
  readonly onError: (error: unknown) => void;
}
