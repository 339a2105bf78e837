import { Command, InvalidArgumentError } from "commander";
import type { Mapping } from "../import/columns/columns";
import type { ReadOptions } from "../import/records/read-records";
import type { Source, Sources } from "../simulation/history/history";
import { addMapping, dateOrderOption } from "./import";
import { examples, pluginOption } from "./options";

type Role = "clerks" | "accounts" | "tasks";

interface Flags extends Pick<ReadOptions, "dateOrder" | "encoding"> {
  readonly clerks: string;
  readonly tasks: string;
  readonly accounts?: string;
  readonly strategy: string[];
  readonly plugin?: string[];
  readonly map?: Mapping[];
  readonly sheet?: string[];
  readonly timeZone?: string;
  readonly json?: boolean;
  readonly html?: string;
}

const ROLE_PREFIX = /^(clerks|accounts|tasks):/;

export function simulateCommand(): Command {
  const perFile = 'of the tasks, or of another file after "clerks:" or "accounts:"';
  return new Command("simulate")
    .description("Replay past tasks under one or more strategies, and compare the results.")
    .requiredOption("--clerks <file>", "the roster, as allot import reads it", once)
    .requiredOption("--tasks <file>", "past tasks, with createdAt and handlingSeconds", once)
    .requiredOption("--strategy <strategy...>", "JSON, a file of JSON, or a name; may be repeated")
    .option("--accounts <file>", "the accounts that the tasks name", once)
    .addOption(pluginOption())
    .option("--json", "print JSON in place of the table")
    .option("--html <file>", "also write a page with charts")
    .option("--time-zone <zone>", "for times without an offset, and for the report (default: UTC)")
    .option("--map <field=column>", `read a field from this column ${perFile}`, addMapping)
    .option("--sheet <name...>", `read this sheet ${perFile}`)
    .addOption(dateOrderOption())
    .option("--encoding <name>", "for text that is not Unicode or Windows-1252")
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
  const report = await simulate(sourcesOf(flags, watchMemory()), strategy, plugins, console.error);
  process.stdout.write(json ? `${JSON.stringify(report, null, 2)}\n` : tableOf(report, timeZone));
  if (html !== undefined) await writePage(html, report, timeZone);
}

function sourcesOf(flags: Flags, onProgress: Source["onProgress"]): Sources {
  const { accounts, map = [], sheet = [], dateOrder, encoding, timeZone } = flags;
  const source = (role: Role, file: string): Source => {
    const ifMeant = (value: string): string[] =>
      (ROLE_PREFIX.exec(value)?.[1] ?? "tasks") === role ? [value.replace(ROLE_PREFIX, "")] : [];
    return {
      file,
      dateOrder,
      encoding,
      onProgress,
      map: map.flatMap(([field, column]) => ifMeant(field).map((it): Mapping => [it, column])),
      sheet: sheet.flatMap(ifMeant).at(-1),
    };
  };
  return {
    clerks: source("clerks", flags.clerks),
    tasks: source("tasks", flags.tasks),
    accounts: accounts === undefined ? undefined : source("accounts", accounts),
    timeZone,
  };
}

/** A second file would silently replace the first. */
function once(file: string, earlier: string | undefined): string {
  if (earlier === undefined) return file;
  throw new InvalidArgumentError("It takes one file. Join the files first.");
}
