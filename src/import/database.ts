import { existsSync } from "node:fs";
import type { Engine } from "../engine/engine";
import { StartupError } from "../model/errors";
import { isFile } from "../store/backends/location";

/** Whether opening `db` would create a SQLite file. */
export function isNewFile(db: string): boolean {
  // A blank name, like a URL, is for the store to judge.
  return db.trim() !== "" && isFile(db) && !existsSync(db);
}

/** For commands that read or remove, where a mistyped `--db` must not pass for an empty database. */
export function requireDatabase(db: string): void {
  if (isNewFile(db)) throw new StartupError(`There is no database ${db}. Name one with --db.`);
}

/** Opens the database for `work`. Its queue is left to the server, which has the plug-ins. */
export async function withEngine<T>(db: string, work: (engine: Engine) => Promise<T>): Promise<T> {
  // Loaded late, because the commands that use only the functions above do without it.
  const { Engine } = await import("../engine/engine.js");
  const engine = await Engine.open({ db, upkeep: "off", onNotice: console.error });
  try {
    return await work(engine);
  } finally {
    await engine.close();
  }
}
