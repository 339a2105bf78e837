import type { Command } from "commander";
import type { Store } from "../store/store";

/** Runs `work` on the database that the command's `--db` names. It must exist, unless `mayCreate`. */
export async function withStore(
  command: Command,
  work: (store: Store) => Promise<void>,
  { mayCreate = false } = {},
): Promise<void> {
  const { Store } = await import("../store/store.js");
  const { isNewFile, requireDatabase } = await import("../import/database.js");
  const { db } = command.opts<{ db: string }>();
  if (!mayCreate) requireDatabase(db);
  const isNew = isNewFile(db);
  const store = await Store.open(db, { onNotice: console.error });
  if (isNew) console.error(`Created the database ${db}. If your server uses another, add --db.`);
  try {
    await work(store);
  } finally {
    await store.close();
  }
}
