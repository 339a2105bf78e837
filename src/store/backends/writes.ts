// Bulk writes. They bypass the query builder, which costs more for each row than the database does.
import type { Tables } from "../schema/tables";

/** Rows for one table. */
export interface Rows {
  readonly table: keyof Tables;
  readonly rows: readonly object[];
  /** If given, a row overwrites the one that has its value in this column. */
  readonly key?: string;
}

/** Writes rows to some tables, each at most once, in as few steps as the database allows. */
export type Put = (...batches: Rows[]) => Promise<void>;

/** Rows that are known to be new. */
export function inserting<Table extends keyof Tables>(
  table: Table,
  rows: readonly Tables[Table][],
): Rows {
  return { table, rows };
}

/** Rows that are new, or overwrite those that have the same `key`. */
export function upserting<Table extends keyof Tables>(
  table: Table,
  key: keyof Tables[Table] & string,
  rows: readonly Tables[Table][],
): Rows {
  return { table, rows, key };
}

export function columnsOf({ rows }: Rows): string[] {
  return Object.keys(rows[0] ?? {});
}

/** The statement for a batch. `source` is the SQL that yields its rows, given their columns. */
export function insertStatement(batch: Rows, source: (columns: string[]) => string): string {
  const { table, key } = batch;
  const columns = columnsOf(batch).map((name) => `"${name}"`);
  const insert = `insert into "${table}" (${columns.join(", ")}) ${source(columns)}`;
  if (key === undefined) return insert;
  const updates = columns.filter((it) => it !== `"${key}"`).map((it) => `${it} = excluded.${it}`);
  return `${insert} on conflict ("${key}") do update set ${updates.join(", ")}`;
}
