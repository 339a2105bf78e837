import { count } from "../../import/faults";
import type { Report, StrategyReport } from "../report";
import { duration } from "../wording";
import { type Markup, markup } from "./markup";

interface Question {
  readonly title: string;
  /** Lower is better. */
  readonly rank: (strategy: StrategyReport) => number;
  readonly figure: (strategy: StrategyReport) => string;
}

/** Which strategy does best on what, for a reader who reads nothing else. */
export function findings({ strategies, tasks }: Report): Markup[] {
  const placing = strategies.filter(({ placed }) => placed > 0);
  if (placing.length === 0) return [markup`<li>No task was placed.</li>`];
  const isEven = strategies.every(({ placed }) => placed === strategies[0]?.placed);
  const questions: Question[] = [
    {
      title: "Most tasks placed",
      rank: ({ neverPlaced }) => neverPlaced,
      figure: ({ placed }) => `${count(placed)} of ${count(tasks)}`,
    },
    {
      title: "Shortest waits",
      rank: ({ waitSeconds }) => waitSeconds?.p95 ?? Infinity,
      figure: ({ waitSeconds, placed }) => {
        const among = isEven ? "placed tasks" : `the ${count(placed, "task")} placed`;
        return `95% of ${among} had a clerk within ${duration(waitSeconds?.p95 ?? 0)}`;
      },
    },
    {
      title: "Most even load",
      rank: ({ tasksPerClerk }) => Number(tasksPerClerk.gini.toFixed(2)),
      figure: ({ tasksPerClerk }) => `unevenness of ${tasksPerClerk.gini.toFixed(2)}`,
    },
  ];
  return questions.flatMap(({ title, rank, figure }) => {
    const best = Math.min(...placing.map(rank));
    const winners = placing.filter((it) => rank(it) === best);
    const isTie = winners.length > 1 && winners.length === strategies.length;
    const names = isTie ? "no difference" : winners.map(({ label }) => label).join(" and ");
    return winners
      .slice(0, 1)
      .map((it) => markup`<li>${title}: <b>${names}</b>; ${figure(it)}.</li>`);
  });
}
