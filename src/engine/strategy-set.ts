import type { StrategySource } from "../kit";
import { StrategySet } from "../routing/strategy-set";
import * as builtIn from "../strategies";

/** A set is slow to build, and without plug-ins it holds nothing of one engine's. */
let builtInOnly: StrategySet | undefined;

/** The built-in strategies, filters, pickers and conditions, and these plug-ins. */
export function createStrategySet(plugins: readonly StrategySource[] = []): StrategySet {
  const build = (): StrategySet => new StrategySet(Object.values(builtIn), plugins);
  return plugins.length === 0 ? (builtInOnly ??= build()) : build();
}
