import { strategies } from "../../src/routing/families";
import { replay } from "../../src/simulation/replay/replay";
import { reportOn } from "../../src/simulation/report/report";
import { kit } from "../import/files";

/** Monday, 5 January 2026, at midnight. */
export const START = Date.parse("2026-01-05T00:00:00Z");
export const [HOUR, DAY] = [3600, 86_400];
export const ANYONE = { match: {} };

/** A task that arrives `at` seconds after the start. */
export function task(id: string, at: number, handlingSeconds: number, facts = {}) {
  return {
    id,
    createdAt: START + Math.round(at * 1000),
    handlingSeconds,
    priority: 0,
    cost: 1,
    ...facts,
  };
}

export function choice(raw) {
  return kit.check(strategies.Input, raw);
}

/** Each task's clerk and the second at which they got it, or else the reason. */
export async function outcomes(clerks, tasks, strategy: object = ANYONE) {
  const { placements, unplaced } = await replay({ clerks, accounts: [], tasks }, choice(strategy));
  return Object.fromEntries([
    ...placements.map(({ task, clerkId, at }) => [task.id, [clerkId, (at - START) / 1000]]),
    ...unplaced.map(({ task, reason }) => [task.id, reason]),
  ]);
}

/** The report on some strategies, which are given by their labels. */
export async function reportOf(clerks, tasks, compared: object = { anyone: ANYONE }) {
  const history = { clerks, accounts: [], tasks };
  const runs = [];
  for (const [label, raw] of Object.entries(compared)) {
    const input = choice(raw);
    runs.push({ label, input, ...(await replay(history, input)) });
  }
  return reportOn(history, runs, 60);
}
