// Tasks, resolutions and events are indexed by clerk within blocks of 512 consecutive rows. A plain index on
// the clerk would have every commit rewrite one page for each clerk chosen; this one is written only
// near its end, however long the history. The price is one look-up for each block that a read spans.
import { type RawBuilder, sql, type SqlBool } from "kysely";

const KEYS = { tasks: "number", resolutions: "id", events: "id" } as const;

type Table = keyof typeof KEYS;

/** It is part of the stored format. */
export const BLOCK_SIZE = 512;

/** The block that holds a key. */
export function blockNumber(key: number): number {
  return Math.floor(key / BLOCK_SIZE);
}

/** A row's block, spelt as in the index. Ordering by it first lets a page stop early. */
export function blockOf(table: Table): RawBuilder<number> {
  return sql`(${sql.ref(KEYS[table])} / 512)`;
}

/** The blocks that hold the keys from `first` to `last`. */
export function blocksBetween(first: number, last: number): number[] {
  const [start, end] = [blockNumber(first), blockNumber(last)];
  return Array.from({ length: end - start + 1 }, (_, index) => start + index);
}

/** The condition that a row passes `test` and, if one is named, is this clerk's. */
export function ofClerk(
  table: Table,
  clerkId: string | null | undefined,
  test: RawBuilder<SqlBool>,
): RawBuilder<SqlBool> {
  if (clerkId == null) return test;
  const [key, rows] = [sql.ref(KEYS[table]), sql.table(table)];
  // The coalesce keeps SQLite from preferring the test's own index, which spans every clerk.
  return sql`clerk_id = ${clerkId} and coalesce(${test}, false) and ${blockOf(table)} in (
    with recursive blocks (n) as (
      select min(${key}) / 512 from ${rows} where ${test}
      union all select n + 1 from blocks where n < (select max(${key}) / 512 from ${rows}))
    select n from blocks)`;
}
