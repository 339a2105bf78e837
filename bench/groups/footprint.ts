// What a roster costs to load.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { scratchFile } from "../databases";
import { groupOf } from "../group";
import { figure } from "../report";
import { clerks } from "../rosters";
import { startAllot } from "../servers";

const PRINT_PEAK =
  "data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))";

export const footprint = groupOf(
  {
    name: "rosters",
    title: "Import and start-up",
    head: ["Clerks", "Import, s", "Its peak, MiB", "Start-up, s", "Heap, MiB", "Resident, MiB"],
  },
  [
    {
      name: "roster",
      title: "a CSV file of six columns",
      measure: async () => [await importAndServe(15_000), await importAndServe(150_000)],
    },
  ],
);

async function importAndServe(size: number): Promise<string[]> {
  const [file, db] = [scratchFile("clerks.csv"), scratchFile()];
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

  const args = ["--import", PRINT_PEAK, "dist/cli/main.js", "import", "clerks", file, "--db", db];
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  if (status !== 0) throw new Error(stderr);
  const imported = performance.now();
  const server = await startAllot(db);
  const ready = performance.now();

  const peak = Number(stderr.trim().split("\n").at(-1)) / 1024;
  const { heap, rss } = await server.usage("heap");
  const seconds = (from: number, to: number): string => figure((to - from) / 1000, 1);
  return [
    figure(size),
    seconds(start, imported),
    figure(peak),
    seconds(imported, ready),
    figure(heap),
    figure(rss),
  ];
}
