import { once } from "node:events";
import { Command } from "commander";
import { collectionArgument, type CollectionName } from "./import";
import { dbOption, examples } from "../options";

export function exportCommand(): Command {
  return new Command("export")
    .description("Write all clerks or accounts to standard output, as CSV that imports back.")
    .addArgument(collectionArgument())
    .addOption(dbOption())
    .option("--bom", "start with a byte-order mark, which Excel needs to read UTF-8")
    .addHelpText("after", examples("allot export clerks > clerks.csv"))
    .action(async (name: CollectionName, flags: { db: string; bom?: boolean }) => {
      const { COLLECTIONS } = await import("../../import/collections.js");
      const { exportCsv } = await import("../../import/export-csv.js");
      const csv = await exportCsv(COLLECTIONS[name], flags);
      csv.pipe(process.stdout);
      await once(csv, "end");
    });
}
