import type { StrategySource } from "../kit";
import { StrategySet } from "../routing/strategy-set";
import * as builtIn from "../strategies";

/** The built-in strategies, filters, pickers and conditions, and these plug-ins. */
export function createStrategySet(plugins: readonly StrategySource[] = []): StrategySet {
  return new StrategySet(Object.values(builtIn), plugins);
}
