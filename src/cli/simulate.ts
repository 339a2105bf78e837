import { Command, InvalidArgumentError, Option } from "commander";
import type { Mapping, ReadOptions } from "../import/records/options";
import type { Source, Sources } from "../simulation/history/history";
import { findDuration } from "../tabular/cells/durations";
import { addFileOptions } from "./file-options";
import { examples, pluginOption } from "./options";

type Role = "clerks" | "accounts" | "tasks";

interface Flags extends Omit<ReadOptions, "sheet"> {
  readonly clerks: string;
  readonly tasks: string;
  readonly accounts?: string;
  readonly strategy: string[];
  readonly plugin?: string[];
  readonly durationUnit?: string;
  readonly defaultHandling?: number;
  readonly within: number;
  readonly events?: boolean;
  readonly sheet?: string[];
  readonly timeZone?: string;
  readonly json?: boolean;
  readonly html?: string;
}

const ROLE_PREFIX = /^(clerks|accounts|tasks):/;

export function simulateCommand(): Command {
  const perFile = ' (of the tasks, or of another file after "clerks:" or "accounts:")';
  const command = new Command("simulate")
    .description("Replay past tasks under one or more strategies, and compare the results.")
    .requiredOption("--clerks <file>", "the roster, as allot import reads it", once)
    .requiredOption("--tasks <file>", "past tasks, with when each came and how long it took", once)
    .requiredOption("--strategy <strategy...>", "JSON, a file of JSON, or a name; may be repeated")
    .option("--accounts <file>", "the accounts that the tasks name", once)
    .addOption(pluginOption())
    .option("--within <time>", "the longest wait that meets the service level", seconds, 60)
    .option("--json", "print JSON in place of the table")
    .option("--html <file>", "also write a page with charts")
    .option("--time-zone <zone>", "for times without an offset, and for the report (default: UTC)")
    .addOption(
      new Option("--duration-unit <unit>", "for durations whose header names no unit").choices([
        "milliseconds",
        "seconds",
        "minutes",
        "hours",
        "days",
      ]),
    )
    .option(
      "--default-handling <time>",
      "for tasks that have no handling time, such as 10m",
      seconds,
    )
    .option("--events", "each row is an event in a task's life");
  return addFileOptions(command, perFile)
    .option("--sheet <name...>", `read this sheet${perFile}`)
    .addHelpText(
      "after",
      examples(
        "allot simulate --clerks staff.csv --tasks may.csv --strategy auto department --html may.html",
        `allot simulate --clerks staff.csv --tasks may.csv --strategy '{"auto":{"by":"COST"}}' --json`,
      ),
    )
    .action(runSimulate);
}

async function runSimulate(flags: Flags, command: Command): Promise<void> {
  const { isTimeZone } = await import("../model/clerks/time-zones.js");
  const { timeZone = "UTC", plugin = [], strategy, json, html } = flags;
  const inputs = [flags.clerks, flags.tasks, flags.accounts ?? [], strategy].flat();
  if (!isTimeZone(timeZone)) {
    command.error("error: --time-zone needs an IANA name, such as Europe/Copenhagen.");
  }
  if (inputs.filter((it) => it === "-").length > 1) {
    command.error("error: only one file can come from standard input.");
  }
  const { isOneOf, writePage } = await import("../simulation/page/file.js");
  if (html !== undefined && isOneOf(html, [...inputs, ...plugin])) {
    command.error("error: --html would overwrite one of the input files.");
  }
  const { loadPlugins } = await import("./plugins.js");
  const { simulate } = await import("../simulation/simulate.js");
  const { tableOf } = await import("../simulation/report/table.js");
  const { watchMemory } = await import("../tabular/memory.js");
  const plugins = await loadPlugins(plugin);
  const report = await simulate(
    sourcesOf(flags, watchMemory()),
    strategy,
    plugins,
    flags.within,
    console.error,
  );
  process.stdout.write(json ? `${JSON.stringify(report, null, 2)}\n` : tableOf(report, timeZone));
  if (html !== undefined) await writePage(html, report, timeZone);
}

function sourcesOf(flags: Flags, onProgress: Source["onProgress"]): Sources {
  const {
    accounts,
    map = [],
    values = [],
    sheet = [],
    timeZone,
    durationUnit,
    defaultHandling,
    events,
  } = flags;
  const source = (role: Role, file: string): Source => {
    const ifMeant = (value: string): string[] =>
      (ROLE_PREFIX.exec(value)?.[1] ?? "tasks") === role ? [value.replace(ROLE_PREFIX, "")] : [];
    const meant = (all: readonly Mapping[]): Mapping[] =>
      all.flatMap(([field, text]) => ifMeant(field).map((it): Mapping => [it, text]));
    const own = { map: meant(map), values: meant(values), sheet: sheet.flatMap(ifMeant).at(-1) };
    return { ...flags, ...own, file, onProgress };
  };
  return {
    clerks: source("clerks", flags.clerks),
    tasks: source("tasks", flags.tasks),
    accounts: accounts === undefined ? undefined : source("accounts", accounts),
    timeZone,
    durationUnit,
    defaultHandling,
    events,
  };
}

function seconds(text: string): number {
  const value = findDuration(text.replace(/^\d+$/, "$&s"));
  if (value !== undefined) return value;
  throw new InvalidArgumentError("Expected seconds, or a length of time such as 10m or 1h30m.");
}

/** A second file would silently replace the first. */
function once(file: string, earlier: string | undefined): string {
  if (earlier === undefined) return file;
  throw new InvalidArgumentError("It takes one file. Join the files first.");
}
