// The heap that a long queue takes, in a server that may have no more than it must make do with.
import { ask, waitingIn } from "../client";
import { scratchFile } from "../databases";
import { groupOf } from "../group";
import { figure, type Target, verdict, withTarget } from "../report";
import { startAllot, startProgram } from "../servers";
import { FLOODS } from "./floods";
import { QUEUES } from "./queues";

const HEAP: Target = { must: 512, aim: 256 };
/** It fills quickly, and leaves little room for what an estimate misses. */
const SMALL_HEAP = 192;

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
      for (const size of sizes) {
        const { running, restarted, startUp } = await fillAndRestart(name, size, HEAP.must);
        const met = verdict([running, HEAP], [restarted, HEAP]);
        lines.push([figure(size), figure(running), figure(restarted), figure(startUp, 1), met]);
      }
      return lines;
    },
  })),
);

/** A row fails if its server dies, or does not open what it has stored. */
export const full = groupOf(
  {
    name: "full",
    title: `A full heap of ${SMALL_HEAP} MiB`,
    head: ["Stored", "Heap, MiB", "After a restart"],
    atOnce: 2,
  },
  FLOODS.map(({ name, title }) => ({
    name,
    title,
    async measure() {
      const { stored, running, restarted } = await fillAndRestart(name, Infinity, SMALL_HEAP);
      return [[stored, running, restarted].map((it) => figure(it))];
    },
  })),
);

async function fillAndRestart(name: string, size: number, heap: number) {
  const db = scratchFile();
  const first = await startProgram("busy-server", [db, name, String(size)], heap);
  const { heap: running } = await first.usage("heap");
  const waiting = await waitingIn(first.url);
  await first.stop();

  const second = await startAllot(db, { heap });
  const { cpu } = await second.usage("cpu");
  const { heap: restarted } = await second.usage("heap");
  if ((await waitingIn(second.url)) !== waiting)
    throw new Error("The restart has changed the queue.");
  const { clerks } = await ask<{ clerks: { totalCount: number; nodes: { load: number }[] } }>(
    second.url,
    "{ clerks(first: 1) { totalCount nodes { load } } }",
  );
  await second.stop();
  const stored = waiting || clerks.nodes[0]?.load || clerks.totalCount;
  return { stored, running, restarted, startUp: cpu / 1000 };
}
