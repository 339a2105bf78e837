import { count } from "../../tabular/faults";
import type { Report, StrategyReport } from "../report/report";
import { duration, percent } from "../format";
import { placedAtOnce } from "../report/wording";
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
  if (placing.length === 0) return [];
  const questions: Question[] = [
    {
      title: "Most tasks placed",
      rank: ({ neverPlaced }) => neverPlaced,
      figure: ({ placed }) => `${count(placed)} of ${count(tasks)}`,
    },
    {
      title: "Most tasks placed at once",
      rank: (it) => -placedAtOnce(it),
      figure: (it) => `${count(placedAtOnce(it))} of ${count(tasks)}`,
    },
    {
      title: "Best service level",
      rank: ({ serviceLevel }) => -(serviceLevel ?? 0),
      figure: ({ serviceLevel }) => percent(serviceLevel),
    },
    {
      title: "Shortest worst wait",
      rank: ({ waitSeconds }) => waitSeconds?.worst ?? Infinity,
      figure: ({ waitSeconds }) => duration(waitSeconds?.worst ?? 0),
    },
    {
      title: "Most even load",
      rank: ({ tasksPerClerk }) => Number(tasksPerClerk.gini.toFixed(2)),
      figure: ({ tasksPerClerk }) => `an unevenness of ${tasksPerClerk.gini.toFixed(2)}`,
    },
  ];
  return questions.flatMap(({ title, rank, figure }) => {
    const best = Math.min(...placing.map(rank));
    const winners = placing.filter((it) => rank(it) === best);
    const isTie = winners.length === strategies.length;
    const names = isTie ? "no difference" : winners.map(({ label }) => label).join(" and ");
    return winners
      .slice(0, 1)
      .map((it) => markup`<li>${title}: <b>${names}</b>, with ${figure(it)}.</li>`);
  });
}
