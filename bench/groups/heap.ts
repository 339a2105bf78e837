// The heap that a long queue takes, in a server that may have no more than it must make do with.
import { ask } from "../client";
import { scratchFile } from "../databases";
import { groupOf } from "../group";
import { figure, type Target, verdict, withTarget } from "../report";
import { startAllot, startProgram } from "../servers";
import { QUEUES } from "./queues";

const HEAP: Target = { must: 512, aim: 256 };

export const heap = groupOf(
  {
    name: "heap",
    title: "Long queues",
    head: ["Waiting", withTarget("Heap, MiB", HEAP), "After a restart", "Start-up, CPU s", "Met"],
    atOnce: 2,
  },
  QUEUES.map(({ name, title, sizes }) => ({
    name,
    title,
    async measure() {
      const lines: string[][] = [];
      for (const size of sizes) lines.push(await fillAndRestart(name, size));
      return lines;
    },
  })),
);

async function fillAndRestart(name: string, size: number): Promise<string[]> {
  const db = scratchFile();
  const first = await startProgram("busy-server", [db, name, String(size)], HEAP.must);
  const running = await first.usage("heap");
  await first.stop();

  const second = await startAllot(db, { heap: HEAP.must });
  const { cpu } = await second.usage("cpu");
  const restarted = await second.usage("heap");
  const { tasks } = await ask<{ tasks: { totalCount: number } }>(
    second.url,
    "{ tasks(status: QUEUED) { totalCount } }",
  );
  if (tasks.totalCount !== size)
    throw new Error(`${tasks.totalCount} tasks wait after the restart.`);
  await second.stop();
  const met = verdict([running.heap, HEAP], [restarted.heap, HEAP]);
  return [figure(size), figure(running.heap), figure(restarted.heap), figure(cpu / 1000, 1), met];
}
