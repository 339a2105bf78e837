import { type AnyColumn, type InsertObject, sql } from "kysely";
import { inChunks } from "./chunks";
import type { Db, Tables } from "./tables";

/** Adds rows that are known to be new. */
export async function insert<Table extends keyof Tables>(
  db: Db,
  table: Table,
  rows: readonly InsertObject<Tables, Table>[],
): Promise<void> {
  await inChunks(rows, (chunk) => db.insertInto(table).values(chunk).execute());
}

/** Adds rows, and overwrites those that have the same `key`. */
export async function upsert<Table extends keyof Tables>(
  db: Db,
  table: Table,
  key: AnyColumn<Tables, Table>,
  rows: readonly InsertObject<Tables, Table>[],
): Promise<void> {
  const columns = Object.keys(rows[0] ?? {}).filter((column) => column !== key);
  const updates = columns.map((column) => `"${column}" = excluded."${column}"`).join(", ");
  const overwrite = sql.raw(`on conflict ("${key}") do update set ${updates}`);
  await inChunks(rows, (chunk) =>
    db.insertInto(table).values(chunk).modifyEnd(overwrite).execute(),
  );
}
