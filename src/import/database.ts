import { existsSync } from "node:fs";
import { Engine } from "../engine/engine";

/** Whether opening `db` would create a SQLite file. */
export function isNewFile(db: string): boolean {
  // A blank name, like a URL, is for the store to judge.
  return db.trim() !== "" && !db.includes("://") && !existsSync(db);
}

/** Opens the database for `work`. Its queue is left to the server, which has the plug-ins. */
export async function withEngine<T>(db: string, work: (engine: Engine) => Promise<T>): Promise<T> {
  const engine = await Engine.open({ db, upkeep: "off" });
  try {
    return await work(engine);
  } finally {
    await engine.close();
  }
}
