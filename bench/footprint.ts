// Start-up time and memory.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { scratchFile } from "./databases";
import type { Pace } from "./load";
import { figure, median, printTable, timed } from "./report";
import { choiceOf, clerks, resolveMany, seeded, tasks, withEngine } from "./rosters";
import { startAllot, stopServers } from "./servers";

const SIZES = [15_000, 150_000];
const MIB = 2 ** 20;

export async function startUp({ rounds }: Pace): Promise<void> {
  const rows: string[][] = [];
  for (const size of SIZES) {
    const db = await seeded(clerks(size));
    const times: number[] = [];
    const bytes: number[] = [];
    for (let round = 0; round < rounds; round++) {
      let url = "";
      times.push(await timed(async () => (url = await startAllot(db))));
      const metrics = await (await fetch(`${url}/metrics`)).text();
      bytes.push(Number(/^process_resident_memory_bytes (\d+)/m.exec(metrics)?.[1]));
      await stopServers();
    }
    rows.push([figure(size), figure(median(times) / 1000, 1), figure(median(bytes) / MIB)]);
  }
  printTable("Start-up", ["Clerks", "Seconds until ready", "Resident MiB"], rows);
}

export function importing(): void {
  const printPeak =
    "data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))";
  const rows = SIZES.map((size) => {
    const file = scratchFile("clerks.csv");
    const lines = clerks(size).map(({ id, name, departments, countries, skills, capacity }) =>
      [
        id,
        name,
        departments,
        countries,
        skills?.map((it) => `${it.name}:${it.level}`),
        capacity,
      ].join(),
    );
    writeFileSync(file, ["id,name,departments,countries,skills,capacity", ...lines].join("\n"));
    const args = [
      "--import",
      printPeak,
      "dist/cli/main.js",
      "import",
      "clerks",
      file,
      "--db",
      scratchFile(),
    ];
    const start = performance.now();
    const { status, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
    if (status !== 0) throw new Error(stderr);
    const peak = Number(stderr.trim().split("\n").at(-1)) / 1024;
    return [figure(size), figure((performance.now() - start) / 1000, 1), figure(peak)];
  });
  printTable("Import of a CSV file", ["Clerks", "Seconds", "Peak resident MiB"], rows);
}

export async function flatMemory(): Promise<void> {
  const rows: string[][] = [];
  await withEngine(clerks(15_000), async (engine) => {
    const inputs = tasks(15_000).map(({ department }) => ({ department: { department } }));
    for (let done = 200_000; done <= 1_000_000; done += 200_000) {
      await resolveMany(engine, 200_000, (n) => ({
        input: choiceOf(engine, inputs[n % inputs.length] ?? {}),
      }));
      gc?.();
      const { heapUsed, rss } = process.memoryUsage();
      rows.push([figure(done), figure(heapUsed / MIB, 1), figure(rss / MIB)]);
    }
  });
  printTable("Task-less decisions", ["Decisions", "Heap MiB", "Resident MiB"], rows);
}
