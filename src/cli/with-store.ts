import type { Command } from "commander";
import type { Store } from "../store/store";

/** Runs `work` on the database that the command's `--db` names. */
export async function withStore(
  command: Command,
  work: (store: Store) => Promise<void>,
): Promise<void> {
  const { Store } = await import("../store/store.js");
  const store = await Store.open(command.opts<{ db: string }>().db);
  try {
    await work(store);
  } finally {
    await store.close();
  }
}
