import { readFileSync } from "node:fs";
import path from "node:path";
import { executeOn, freshDatabase } from "./databases";

/** A file of what the first release wrote and offered. */
export function released(name: string): string {
  return readFileSync(path.join(__dirname, "../compatibility/format-1", name), "utf8");
}

/**
 * A new copy of the database that the first release wrote, as told in compatibility/story.js.
 * `notes.now` is when it stopped and `notes.keys.admin` opens it, unless it is `keyless`.
 * `answers` holds what the release itself said when it went on.
 */
export async function format1Database(kind = "sqlite", { keyless = false } = {}) {
  const db = await freshDatabase(kind);
  await executeOn(db, released(`${kind}.sql`) + (keyless ? "delete from api_keys;" : ""));
  const { notes, ...answers } = JSON.parse(released(`${kind}.json`));
  return { db, notes, answers };
}
