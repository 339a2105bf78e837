import { Argument, Command, InvalidArgumentError, Option } from "commander";
import type { Mapping } from "../import/columns/columns";
import type { ImportOptions } from "../import/import-file";
import { dbOption, examples } from "./options";
import { Progress } from "./progress";

export type CollectionName = "clerks" | "accounts";

export function collectionArgument(): Argument {
  return new Argument("<kind>", "which records").choices(["clerks", "accounts"]);
}

export function dateOrderOption(): Option {
  const description = "how to read a date such as 03/04/2026";
  return new Option("--date-order <order>", description).choices(["dmy", "mdy"]);
}

export function importCommand(): Command {
  return new Command("import")
    .description("Add and update clerks or accounts from a CSV, TSV, xlsx or JSON file.")
    .addArgument(collectionArgument())
    .argument("<file>", "the file, or - for standard input")
    .addOption(dbOption())
    .option("--map <field=column>", "read a field from this column (repeatable)", addMapping)
    .option("--dry-run", "show what would be added and changed, and store nothing")
    .addOption(dateOrderOption())
    .option("--encoding <name>", "for text that is not Unicode or Windows-1252")
    .option("--sheet <name>", "for a workbook in which several sheets fit")
    .addHelpText(
      "after",
      examples(
        "allot import clerks staff.xlsx --dry-run",
        'allot import clerks staff.csv --map "id=Badge no" --map attributes.site=City',
        "allot import accounts - < accounts.json",
      ),
    )
    .action(runImport);
}

async function runImport(name: CollectionName, file: string, flags: ImportOptions): Promise<void> {
  const { watchMemory } = await import("../tabular/memory.js");
  const { COLLECTIONS } = await import("../import/collections.js");
  const { importFile } = await import("../import/import-file.js");
  const { reportLines } = await import("../import/report.js");
  const progress = new Progress(process.stderr);
  const checkMemory = watchMemory();
  const result = await importFile(COLLECTIONS[name], file, {
    ...flags,
    onProgress(done, total) {
      checkMemory(done, total);
      progress.rows(done, total);
    },
    onSaving: (records) => progress.saving(records),
  }).finally(() => progress.clear());
  for (const line of reportLines(COLLECTIONS[name], result, flags.dryRun ?? false)) {
    console.log(line);
  }
}

export function addMapping(text: string, earlier: readonly Mapping[] = []): Mapping[] {
  const [, field, column = ""] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (field) return [...earlier, [field, column]];
  throw new InvalidArgumentError('Expected FIELD=COLUMN, such as "id=Badge no".');
}
