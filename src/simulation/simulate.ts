import { StrategySet } from "../routing/strategy-set";
import type { StrategySource } from "../kit";
import { readContenders } from "./contenders";
import { readHistory, type Sources } from "./history";
import { replay } from "./replay";
import { type Report, reportOn, type Run } from "./report";

/** Replays a history under each strategy. `tell` hears of columns ignored and guesses made. */
export async function simulate(
  sources: Sources,
  strategies: readonly string[],
  plugins: readonly StrategySource[],
  tell: (note: string) => void,
): Promise<Report> {
  const contenders = await readContenders(strategies, new StrategySet(plugins).kit);
  const history = await readHistory(sources, tell);
  const runs: Run[] = [];
  for (const contender of contenders) {
    runs.push({ ...contender, ...(await replay(history, contender.input, plugins)) });
  }
  return reportOn(history, runs);
}
