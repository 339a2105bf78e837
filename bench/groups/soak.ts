// A busy desk, played against a real server for minutes on end.
import { setTimeout } from "node:timers/promises";
import { ask, askInParts, subscribe, UPSERT_CLERKS, waitingIn } from "../client";
import { scratchFile } from "../databases";
import type { Group, Settings } from "../group";
import {
  figure,
  median,
  percentile,
  printTable,
  type Target,
  verdict,
  withTarget,
} from "../report";
import { listOf } from "../rosters";
import { startAllot } from "../servers";
import { CLERKS, POLICY, roster, SoakDesk, WAITING } from "./soak-desk";

const SAMPLES = 10;
const P99: Target = { must: 1000, aim: 100 };
const LEVEL: Target = { must: 1.1, aim: 1.03 };

const SAVE_POLICY =
  'mutation ($it: StrategyInput!) { savePolicy(name: "desk", strategy: $it) { name } }';
const RESOLVE_BATCH = `mutation ($items: [TaskInput!]!) {
  resolveBatch(input: { policy: { name: "desk" } }, tasks: $items, mode: IN_ORDER) { id }
}`;

export const soak: Group = { name: "soak", rows: ["soak"], run };

async function run(_: readonly string[], { soakSeconds }: Settings): Promise<void> {
  const server = await startAllot(scratchFile(), { heap: 512 });
  const { url } = server;
  const desk = new SoakDesk(url);
  await ask(url, SAVE_POLICY, { it: POLICY });
  await askInParts(
    url,
    RESOLVE_BATCH,
    listOf(WAITING + 2 * CLERKS, () => desk.newTask()),
  );
  for (const id of listOf(CLERKS, (n) => `clerk-${n}`)) {
    await subscribe(url, id, (event) => desk.hear(id, event));
  }
  // The clerks come last, so that they hear of their first tasks. That rush is not timed.
  await askInParts(url, UPSERT_CLERKS, roster());
  await setTimeout(3000);
  desk.times.clear();
  desk.start();

  const lines: string[][] = [];
  const heaps: number[] = [];
  const start = performance.now();
  const elapsed = (): number => (performance.now() - start) / 1000;
  let before = { ...(await server.usage("cpu")), at: 0 };
  try {
    for (let sample = 1; sample <= SAMPLES; sample++) {
      await setTimeout(Math.max(0, (soakSeconds * sample) / SAMPLES - elapsed()) * 1000);
      if (desk.failures.length > 0) throw desk.failures[0];
      const usage = { ...(await server.usage("heap")), at: elapsed() };
      const busy = (usage.cpu - before.cpu) / (10 * (usage.at - before.at));
      lines.push(
        [usage.at, await waitingIn(url), usage.heap, usage.rss, busy].map((it) => figure(it)),
      );
      console.error(`soak: ${lines.at(-1)?.join(" | ")}`);
      heaps.push(usage.heap);
      before = usage;
    }
  } finally {
    desk.stop();
  }

  printTable(
    "The soak's latency",
    ["Operation", "Count", "p50 ms", withTarget("p99 ms", P99), "Met"],
    [...desk.times]
      .sort(([, a], [, b]) => b.length - a.length)
      .map(([name, times]) => {
        const p99 = percentile(times, 0.99);
        return [
          name,
          figure(times.length),
          figure(median(times), 1),
          figure(p99, 1),
          verdict([p99, P99]),
        ];
      }),
  );
  printTable(
    "The soak's heap",
    ["Second", "Waiting", "Heap, MiB", "Resident, MiB", "CPU, % of a core"],
    lines,
  );
  const growth = median(heaps.slice(-3)) / median(heaps.slice(-6, -3));
  console.log(
    `\n${withTarget("The last three heaps against the three before", LEVEL)}: ${figure(growth, 2)}. Met: ${verdict([growth, LEVEL])}.`,
  );
}
