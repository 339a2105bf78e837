import "reflect-metadata";
import { cpus, totalmem } from "node:os";
import { Argument, program } from "commander";
import { batch } from "./batch";
import { removeDatabases } from "./databases";
import { dispatch } from "./dispatch";
import { flatMemory, importing, startUp } from "./footprint";
import type { Pace } from "./load";
import { queue } from "./queue";
import { stopServers } from "./servers";
import { pickers, throughput } from "./throughput";

const PARTS: Record<string, (pace: Pace) => Promise<void> | void> = {
  throughput,
  pickers,
  dispatch,
  queue,
  batch,
  "start-up": startUp,
  import: importing,
  memory: flatMemory,
};

async function run(parts: string[], pace: Pace): Promise<void> {
  const memory = Math.round(totalmem() / 2 ** 30);
  console.log(`${cpus().length} × ${cpus()[0]?.model}, ${memory} GiB, Node ${process.version}`);
  for (const name of parts.length ? parts : Object.keys(PARTS)) {
    try {
      await PARTS[name]?.(pace);
    } finally {
      await stopServers();
      await removeDatabases();
    }
  }
}

void program
  .name("npm run bench --")
  .description("Measures Allot. Set ALLOT_TEST_POSTGRES to a URL to include PostgreSQL.")
  .addArgument(new Argument("[parts...]", "the default is all").choices(Object.keys(PARTS)))
  .option("--rounds <count>", "interleaved rounds, of which the median counts", Number, 5)
  .option("--seconds <count>", "the length of one round of one server", Number, 2)
  .option("--only <text>", "measure only the baselines and the rows whose title has this text")
  .action(run)
  .parseAsync();
