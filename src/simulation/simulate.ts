import { createStrategySet } from "../engine/strategy-set";
import type { StrategySource } from "../kit";
import { readComparedStrategies } from "./compared-strategies";
import { readHistory, type Sources } from "./history/history";
import { replay } from "./replay/replay";
import { type Report, reportOn, type Run } from "./report/report";

/** Replays a history under each strategy. `onNote` hears of columns ignored and guesses made. */
export async function simulate(
  sources: Sources,
  strategies: readonly string[],
  plugins: readonly StrategySource[],
  withinSeconds: number,
  onNote: (note: string) => void,
): Promise<Report> {
  const compared = await readComparedStrategies(strategies, createStrategySet(plugins).kit);
  const history = await readHistory(sources, onNote);
  const runs: Run[] = [];
  for (const strategy of compared) {
    runs.push({ ...strategy, ...(await replay(history, strategy.input, plugins)) });
  }
  return reportOn(history, runs, withinSeconds);
}
