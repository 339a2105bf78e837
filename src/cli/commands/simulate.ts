import { Command, InvalidArgumentError } from "commander";
import type { Mapping, ReadOptions } from "../../import/records/options";
import type { Source } from "../../simulation/history/history";
import { findDuration } from "../../tabular/cells/durations";
import { addFileOptions } from "../file-options";
import { examples, pluginOption } from "../options";

type Role = "clerks" | "accounts" | "tasks";

interface Flags extends Omit<ReadOptions, "sheet"> {
  readonly db?: string;
  readonly from?: string;
  readonly to?: string;
  readonly clerks?: string;
  readonly tasks?: string;
  readonly accounts?: string;
  readonly strategy?: string[];
  readonly plugin?: string[];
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
    .option("--clerks <file>", "the roster, as allot import reads it", once)
    .option("--tasks <file>", "past tasks, with when each came and how long it took", once)
    .option("--strategy <strategy...>", "JSON, a file of JSON, or a name; may be repeated")
    .option("--accounts <file>", "the accounts that the tasks name", once)
    .option(
      "--db <location>",
      "read what no file gives from this database, and change nothing there",
    )
    .option("--from <time>", "replay only the tasks that arrived from this day or time on")
    .option("--to <time>", "replay only the tasks that arrived before this day or time")
    .addOption(pluginOption())
    .option("--within <time>", "the longest wait that meets the service level", seconds, 60)
    .option("--json", "print JSON in place of the table")
    .option("--html <file>", "also write a page with charts")
    .option("--time-zone <zone>", "for times without an offset, and for the report (default: UTC)")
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
        "allot simulate --db allot.db --from 2026-05-01 --to 2026-06-01 --strategy as-routed auto",
      ),
    )
    .action(runSimulate);
}

async function runSimulate(flags: Flags, command: Command): Promise<void> {
  const { AS_ROUTED } = await import("../../simulation/compared-strategies.js");
  const { timeZone = "UTC", plugin = [], strategy = [AS_ROUTED], json, html } = flags;
  const refuse = (message: string): never => command.error(`error: ${message}`);
  // Beside files, a variable that is set for the server must not bring its policies in.
  const db = flags.db ?? ((flags.clerks ?? flags.tasks) ? undefined : process.env.ALLOT_DB);
  if (db === undefined && (flags.clerks === undefined || flags.tasks === undefined)) {
    refuse("give --clerks and --tasks, or --db.");
  }
  if (flags.tasks !== undefined && strategy.includes(AS_ROUTED)) {
    refuse(
      "give --strategy one or more strategies, as the tasks of a file have none of their own.",
    );
  }
  const { faultInTimeZone } = await import("../../model/clerks/time-zones.js");
  const zoneFault = faultInTimeZone(timeZone);
  if (zoneFault) refuse(`in --time-zone: ${zoneFault}`);
  const inputs = [flags.clerks, flags.tasks, flags.accounts, db, ...strategy].filter(
    (it) => it !== undefined,
  );
  if (inputs.filter((it) => it === "-").length > 1)
    refuse("only one file can come from standard input.");
  const { isOneOf, writePage } = await import("../../simulation/page/file.js");
  if (html !== undefined && isOneOf(html, [...inputs, ...plugin])) {
    refuse("--html would overwrite one of the input files.");
  }
  const period = await periodOf(flags, refuse);

  const { loadPlugins } = await import("../plugins.js");
  const { simulate } = await import("../../simulation/simulate.js");
  const { tableOf } = await import("../../simulation/report/table.js");
  const { watchMemory } = await import("../../tabular/memory.js");
  const plugins = await loadPlugins(plugin);
  const sources = { ...flags, ...period, ...filesOf(flags, watchMemory()), db };
  const report = await simulate(sources, strategy, plugins, flags.within, console.error);
  process.stdout.write(json ? `${JSON.stringify(report, null, 2)}\n` : tableOf(report, timeZone));
  if (html !== undefined) await writePage(html, report, timeZone);
}

async function periodOf(
  flags: Flags,
  refuse: (message: string) => never,
): Promise<Record<"from" | "to", number | undefined>> {
  const { readInstant } = await import("../../tabular/cells/times.js");
  const { attempt } = await import("../../import/columns/column-reader.js");
  const { fixedHints } = await import("../../tabular/cells/hints.js");
  const [from, to] = (["from", "to"] as const).map((name) => {
    const text = flags[name];
    if (text === undefined) return undefined;
    const time = attempt(() =>
      readInstant(text, fixedHints(flags.dateOrder), () => flags.timeZone ?? "UTC"),
    );
    return typeof time === "number"
      ? time
      : refuse(`--${name} needs a day or a time, such as 2026-05-01 or 2026-05-01T09:00.`);
  });
  if (from !== undefined && to !== undefined && to <= from) refuse("--to must be after --from.");
  return { from, to };
}

function filesOf(flags: Flags, onProgress: Source["onProgress"]): Record<Role, Source | undefined> {
  const { map = [], values = [], sheet = [] } = flags;
  const source = (role: Role): Source | undefined => {
    const file = flags[role];
    const ifMeant = (value: string): string[] =>
      (ROLE_PREFIX.exec(value)?.[1] ?? "tasks") === role ? [value.replace(ROLE_PREFIX, "")] : [];
    const meant = (all: readonly Mapping[]): Mapping[] =>
      all.flatMap(([field, text]) => ifMeant(field).map((it): Mapping => [it, text]));
    const own = { map: meant(map), values: meant(values), sheet: sheet.flatMap(ifMeant).at(-1) };
    return file === undefined ? undefined : { ...flags, ...own, file, onProgress };
  };
  return { clerks: source("clerks"), tasks: source("tasks"), accounts: source("accounts") };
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
