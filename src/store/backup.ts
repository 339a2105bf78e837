import { existsSync } from "node:fs";
import path from "node:path";
import { messageOf, StartupError } from "../model/errors";
import { isFile } from "./backends/location";
import { copySqlite } from "./backends/sqlite-copy";

/** Copies a SQLite database as it is. Unlike opening a store, this never migrates it. */
export function backUp(location: string, target: string): void {
  if (!isFile(location)) {
    throw new StartupError(
      "This command copies SQLite files. For PostgreSQL, run: pg_dump --format=custom --file=FILE URL",
    );
  }
  if (!existsSync(location)) {
    throw new StartupError(`There is no database ${location}. Name one with --db.`);
  }
  try {
    if (!existsSync(path.dirname(target))) throw new Error("its folder does not exist");
    copySqlite(location, target);
  } catch (error) {
    throw new StartupError(`Cannot copy ${location} to ${target}: ${messageOf(error)}.`);
  }
}
