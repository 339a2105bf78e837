// What tasks that wait elsewhere add to completing one.
import type { Engine } from "../src/engine/engine";
import type { Pace } from "./load";
import { figure, median, printTable, timed } from "./report";
import { choiceOf, clerks, queueElsewhere, withEngine } from "./rosters";

export async function queue({ rounds }: Pace): Promise<void> {
  const roster = clerks(15_000);
  const times: [number[], number[]] = [[], []];
  await withEngine(roster, (calm) =>
    withEngine(roster, async (busy) => {
      await queueElsewhere(busy, 100_000);
      for (let n = 0; n < 200 * rounds; n++) {
        times[0].push(await timeCompletion(calm));
        times[1].push(await timeCompletion(busy));
      }
    }),
  );
  printTable(
    "Completing a task",
    ["Waiting in other departments", "p50 ms"],
    [
      ["none", figure(median(times[0]), 2)],
      ["100,000", figure(median(times[1]), 2)],
    ],
  );
}

async function timeCompletion(engine: Engine): Promise<number> {
  const input = choiceOf(engine, { department: { department: "department-0" } });
  const { task } = await engine.resolve({ input, task: {} });
  return timed(() => engine.completeTask(task?.id ?? ""));
}
