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

/** Applies the migrations that are missing. It runs under the write lock, so only one server does. */
export async function migrate(
  { db, put, run }: { db: Db; put: Put; run: Run },
  backend: Backend,
): Promise<void> {
  const isNew = !(await backend.hasTable(run, "allot_formats"));
  const found = isNew ? 0 : formatIn((await run(STORED_FORMAT, [])).rows);
  if (found > FORMAT) throw new Error(`a newer Allot wrote it (${describeFormats(found)})`);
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
  // A read-only database may grant the lock, and would otherwise fail only at the first request.
  await db.deleteFrom("allot_formats").where("version", "<", 0).execute();
}

/** Reads the result of {@link STORED_FORMAT}. */
export function formatIn([row]: readonly { format: number | null }[]): number {
  return row?.format ?? 0;
}

export function describeFormats(found: number): string {
  return `its format is ${found}, and this version knows up to ${FORMAT}`;
}
