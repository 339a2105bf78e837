import { rmSync } from "node:fs";
import type { Backend, Run } from "../backends/backend";
import type { Put } from "../backends/writes";
import { format1 } from "./migrations/format-1";
import { format2 } from "./migrations/format-2";
import type { Migration } from "./migrations/migration";
import type { Db } from "./tables";

/** A format's number is its place in this list. Add to the end, and never edit a released one. */
const MIGRATIONS: readonly Migration[] = [format1, format2];

/** The format that this version reads and writes. */
export const FORMAT = MIGRATIONS.length;

/** A query for one row, which holds the database's `format`. */
export const STORED_FORMAT = "select max(version) as format from allot_formats";

/** The ways into the transaction that migrates. */
interface Writer {
  readonly db: Db;
  readonly put: Put;
  readonly run: Run;
}

/**
 * Applies the migrations that are missing. It runs under the write lock, so only one server does.
 * Gives a sentence for the operator if it upgraded a database that was in use.
 */
export async function migrate(writer: Writer, backend: Backend): Promise<string | undefined> {
  const { db, run } = writer;
  const isNew = !(await backend.hasTable(run, "allot_formats"));
  const found = isNew ? 0 : formatIn((await run(STORED_FORMAT, [])).rows);
  if (found > FORMAT) throw new Error(`a newer Allot wrote it (${describeFormats(found)})`);
  // A read-only database may grant the lock, and would otherwise fail only at the first request.
  if (!isNew) await db.deleteFrom("allot_formats").where("version", "<", 0).execute();
  if (found === FORMAT) return undefined;

  const time = new Date().toISOString().replace(/[-:]|\.\d+/g, "");
  const copy = isNew ? undefined : backend.saveCopy(`format-${found}.${time}`);
  try {
    await applyAfter(found, writer, backend);
  } catch (error) {
    // The database stays as it was, and a server that is restarted must not fill the disk.
    if (copy) rmSync(copy);
    throw error;
  }
  if (isNew) return undefined;
  const upgraded = `Upgraded the database from format ${found} to ${FORMAT}.`;
  return copy ? `${upgraded} A copy of it as it was is in ${copy}` : upgraded;
}

async function applyAfter(
  found: number,
  { db, put, run }: Writer,
  backend: Backend,
): Promise<void> {
  const execute = async (...statements: string[]): Promise<void> => {
    for (const statement of statements) await run(statement, []);
  };
  for (const [index, migration] of MIGRATIONS.entries()) {
    if (index < found) continue;
    await migration({ db, put, execute, backend });
    await db
      .insertInto("allot_formats")
      .values({ version: index + 1 })
      .execute();
  }
}

/** Reads the result of {@link STORED_FORMAT}. */
export function formatIn([row]: readonly { format: number | null }[]): number {
  return row?.format ?? 0;
}

export function describeFormats(found: number): string {
  return `its format is ${found}, and this version knows up to ${FORMAT}`;
}
