// What one operation costs at some size, and at ten times that size.
import { POSTGRES, scratchFile, scratchSchema } from "../databases";
import { groupOf, type Row } from "../group";
import { figure, median, type Target, verdict, withTarget } from "../report";
import * as desks from "./growth-desks";
import type { Desk } from "./growth-desks";

const RATIO: Target = { must: 2, aim: 1.2 };
const ROUND_MS = 150;

const ROWS: readonly Row[] = [
  ...Object.entries(desks.LACKS).map(([what, lack]) =>
    row(`lacks-${what}`, `\`completeTask\`; tasks wait for a missing ${what}`, 2000, (size) =>
      desks.unfitCompletion(size, lack),
    ),
  ),
  row("sign-in", "a clerk who fits no waiting task signs in", 2000, desks.signIn),
  row("sticky-key", "`completeTask`; tasks wait on one sticky key", 2000, desks.stickyKey),
  row("declined", "`completeTask`; its clerk declined the waiting tasks", 500, desks.declined),
  row("many-lines", "`completeTask`; each waiting task has its own filter", 2000, desks.manyLines),
  row("plug-in-queue", "`completeTask`; tasks wait under a plug-in", 1000, desks.pluginQueue),
  row("lapses", "one of many offers lapses, among 2,000 clerks", 100, desks.lapses),
  row("reviews", "`satisfaction`; reviews of 1,000 clerks", 10_000, desks.reviews, 3),
  row("clerk-events", "`events(clerkId:)`; events of other clerks", 100_000, desks.clerkEvents),
  row("subscribers", "`resolve`; subscribers to other clerks", 100, (size) =>
    desks.subscribers(size, scratchFile()),
  ),
];

const ON_POSTGRES = row("subscribers-postgres", "the same on PostgreSQL", 100, async (size) =>
  desks.subscribers(size, await scratchSchema()),
);

export const growth = groupOf(
  {
    name: "growth",
    title: "Ten times as much",
    head: ["Size", "CPU ms", withTarget("Ratio", RATIO), "Met"],
  },
  POSTGRES ? [...ROWS, ON_POSTGRES] : ROWS,
);

function row(
  name: string,
  title: string,
  size: number,
  open: (size: number) => Promise<Desk>,
  steps: number = 2,
): Row {
  const sizes = Array.from({ length: steps }, (_, step) => size * 10 ** step);
  return {
    name,
    title,
    async measure({ rounds }) {
      const opened: Desk[] = [];
      try {
        for (const it of sizes) opened.push(await open(it));
        const costs = await costsOf(opened, rounds);
        return costs.map((cost, at) => {
          const ratio = cost / (costs[at - 1] ?? NaN);
          const marks = at ? [figure(ratio, 2), verdict([ratio, RATIO])] : [];
          return [figure(sizes[at] ?? NaN), figure(cost, 2), ...marks];
        });
      } finally {
        for (const desk of opened) await desk.close();
      }
    },
  };
}

/** The desks take turns, after two rounds to warm up. */
async function costsOf(opened: readonly Desk[], rounds: number): Promise<number[]> {
  const costs = opened.map((): number[] => []);
  gc?.();
  for (let round = 0; round < rounds + 4; round++) {
    for (const [at, desk] of opened.entries()) costs[at]?.push(await meanCost(desk));
  }
  return costs.map((it) => median(it.slice(2)));
}

async function meanCost(desk: Desk): Promise<number> {
  let [total, count] = [0, 0];
  for (const end = performance.now() + ROUND_MS; performance.now() < end; count++) {
    total += await desk.operate();
  }
  return total / count;
}
