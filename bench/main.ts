import "reflect-metadata";
import { cpus, totalmem } from "node:os";
import { program } from "commander";
import { POSTGRES } from "./databases";
import { cleanUp, type Group, type Settings } from "./group";
import { dispatch } from "./groups/dispatch";
import { footprint } from "./groups/footprint";
import { growth } from "./groups/growth";
import { full, heap } from "./groups/heap";
import { heavy } from "./groups/heavy";
import { plugins } from "./groups/plugins";
import { simulation } from "./groups/simulation";
import { soak } from "./groups/soak";
import { statistics } from "./groups/statistics";
import { storage } from "./groups/storage";
import { throughput } from "./groups/throughput";

const GROUPS: readonly Group[] = [
  throughput,
  growth,
  heavy,
  plugins,
  storage,
  statistics,
  heap,
  full,
  footprint,
  simulation,
  dispatch,
  soak,
];

async function run(
  names: string[],
  { skip = [], ...settings }: Settings & { skip?: string[] },
): Promise<void> {
  const known = GROUPS.flatMap(({ name, rows }) => [name, ...rows]);
  const unknown = [...names, ...skip].find((it) => !known.includes(it));
  if (unknown) program.error(`There is no group or row "${unknown}". --help lists them.`);

  const memory = Math.round(totalmem() / 2 ** 30);
  console.log(`${cpus().length} × ${cpus()[0]?.model}, ${memory} GiB, Node ${process.version}`);
  if (!POSTGRES) console.log("ALLOT_TEST_POSTGRES is not set, so PostgreSQL is left out.");
  for (const group of GROUPS) {
    const isIn = (list: string[], row: string): boolean =>
      list.includes(group.name) || list.includes(row);
    const rows = group.rows.filter(
      (it) => (names.length === 0 || isIn(names, it)) && !isIn(skip, it),
    );
    if (rows.length === 0) continue;
    await group.run(rows, settings).catch((error: unknown) => {
      console.error(`The group ${group.name} failed.`, error);
      process.exitCode = 1;
    });
    await cleanUp();
  }
}

void program
  .name("npm run bench --")
  .description("Measures Allot. Set ALLOT_TEST_POSTGRES to a URL to include PostgreSQL.")
  .argument("[names...]", "groups or rows; the default is all")
  .option("--skip <names...>", "groups or rows to leave out")
  .option("--rounds <count>", "alternating rounds, of which the median counts", Number, 3)
  .option("--seconds <count>", "the length of one round of throughput", Number, 1.5)
  .option("--soak-seconds <count>", "the length of the soak", Number, 600)
  .option("--against <folder>", "another built checkout, to compare throughput with")
  .addHelpText(
    "after",
    `\nGroups and their rows:\n${GROUPS.map(({ name, rows }) => `  ${name}: ${rows.join(" ")}`).join("\n")}`,
  )
  .action(run)
  .parseAsync();
