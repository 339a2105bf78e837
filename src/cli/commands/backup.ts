import { Command } from "commander";
import { dbOption, examples } from "../options";

export function backupCommand(): Command {
  return new Command("backup")
    .description("Copy a SQLite database to a new file, even while a server uses it.")
    .argument("<file>", "the file to write, which must not exist")
    .addOption(dbOption())
    .addHelpText("after", examples("allot backup monday.db"))
    .action(async (file: string, { db }: { db: string }) => {
      const { backUp } = await import("../../store/backup.js");
      backUp(db, file);
      console.error(`Copied ${db} to ${file}.`);
    });
}
