import { Argument, Command } from "commander";
import type { ImportOptions } from "../../import/import-file";
import { addFileOptions } from "../file-options";
import { dbOption, examples } from "../options";
import { Progress } from "../progress";

export type CollectionName = "clerks" | "accounts";

export function collectionArgument(): Argument {
  return new Argument("<kind>", "which records").choices(["clerks", "accounts"]);
}

export function importCommand(): Command {
  const command = new Command("import")
    .description("Add and update clerks or accounts from a CSV, TSV, xlsx or JSON file.")
    .addArgument(collectionArgument())
    .argument("<file>", "the file, or - for standard input")
    .addOption(dbOption())
    .option("--remove-missing", "also remove the stored clerks that the file lacks")
    .option("--dry-run", "show what would be added, changed and removed, and store nothing");
  return addFileOptions(command)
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

async function runImport(
  name: CollectionName,
  file: string,
  flags: ImportOptions,
  command: Command,
): Promise<void> {
  if (flags.removeMissing && name !== "clerks") {
    command.error("error: --remove-missing is for clerks only.");
  }
  const { watchMemory } = await import("../../tabular/memory.js");
  const { COLLECTIONS } = await import("../../import/collections.js");
  const { importFile } = await import("../../import/import-file.js");
  const { reportLines } = await import("../../import/report.js");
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
