// A text index on tasks would slow every write, and a scan of a million rows takes too long. So each
// block of 512 task numbers gets one summary row once it is full, and a filtered list skips the
// blocks that their summaries rule out. A block without a summary is always read.
import { type RawBuilder, sql, type SqlBool } from "kysely";
import type { Task } from "../../model/tasks/task";
import { nameKey } from "../../model/text/names";
import { BLOCK_SIZE, blockNumber } from "./by-clerk";
import { isSqlite } from "../backends/query-builder";
import { KEY_SEPARATOR } from "../schema/rows";
import type { Db } from "../schema/tables";

/** How many summaries one statement looks at. A page that fills early reads few of them. */
const SPAN = { first: 8, widest: 512 };
/** How many characters of a search go into a pattern. SQLite refuses a very long one. */
const GLOB_LENGTH = 200;

/** The filters that a summary can answer. Times are milliseconds since 1970. */
export interface SummaryFilter {
  readonly department?: string | null;
  /** Text in the id or the title. */
  readonly search?: string | null;
  readonly createdFrom?: number | null;
  readonly createdTo?: number | null;
}

/** A filter in SQL: what a task must pass, and what its block's summary then passes too. */
export interface Conditions {
  readonly task: RawBuilder<SqlBool>;
  readonly summary: RawBuilder<SqlBool>;
}

/** The task numbers from `first` to `last`. */
export interface NumberRange {
  readonly first: number;
  readonly last: number;
}

/** Undefined if the filter keeps every task. */
export function conditionsOf(db: Db, filter: SummaryFilter): Conditions | undefined {
  const { department, createdFrom: from, createdTo: to } = filter;
  const position = sql.raw(isSqlite(db) ? "instr" : "strpos");
  const all: Conditions[] = [];
  if (from != null) all.push({ task: sql`created_at >= ${from}`, summary: sql`latest >= ${from}` });
  if (to != null) all.push({ task: sql`created_at < ${to}`, summary: sql`earliest < ${to}` });
  if (department != null) {
    const key = nameKey(department);
    const summary = sql<SqlBool>`${position}(departments, ${KEY_SEPARATOR + key + KEY_SEPARATOR}) > 0`;
    all.push({ task: sql`department_key = ${key}`, summary });
  }
  const text = nameKey(filter.search ?? "");
  if (text !== "") {
    const hasText = sql<SqlBool>`${position}(search_text, ${text}) > 0`;
    // SQLite's `glob` goes through a long text nearly twice as fast as its `instr`.
    const summary = isSqlite(db) ? sql<SqlBool>`(search_text glob ${globFor(text)})` : hasText;
    all.push({ task: hasText, summary });
  }
  const joined = (part: keyof Conditions): RawBuilder<SqlBool> =>
    sql`(${sql.join(
      all.map((it) => it[part]),
      sql` and `,
    )})`;
  return all.length === 0 ? undefined : { task: joined("task"), summary: joined("summary") };
}

/** A pattern for any text that contains the start of `text`, with its wildcards taken literally. */
function globFor(text: string): string {
  const start = Array.from(text).slice(0, GLOB_LENGTH).join("");
  return `*${start.replace(/[*?[]/g, "[$&]")}*`;
}

/** The parts of `range` in which a task may pass, from its start or from its end. */
export async function* rangesToRead(
  db: Db,
  { summary }: Conditions,
  range: NumberRange,
  isDescending: boolean,
): AsyncGenerator<NumberRange, void> {
  let [low, high] = [blockNumber(range.first), blockNumber(range.last)];
  for (let size = SPAN.first; low <= high; size = Math.min(size * 4, SPAN.widest)) {
    const start = isDescending ? Math.max(low, high - size + 1) : low;
    const end = Math.min(high, start + size - 1);
    if (isDescending) high = start - 1;
    else low = end + 1;

    const { rows } = await sql<{ block: number }>`select block from task_blocks
      where block between ${start} and ${end} and not ${summary} order by block`.execute(db);
    const ranges: NumberRange[] = [];
    let next = start;
    for (const { block: skipped } of [...rows, { block: end + 1 }]) {
      const first = Math.max(range.first, next * BLOCK_SIZE);
      const last = Math.min(range.last, skipped * BLOCK_SIZE - 1);
      if (first <= last) ranges.push({ first, last });
      next = skipped + 1;
    }
    yield* isDescending ? ranges.reverse() : ranges;
  }
}

/** Whether this change of a task outdates its block's summary. */
export function outdatesSummary(before: Task, after: Task): boolean {
  return (
    before.facts.title !== after.facts.title ||
    before.effectiveDepartment !== after.effectiveDepartment
  );
}

/**
 * Call it once a commit's tasks are written. It summarizes the blocks that filled up as the last
 * resolution's id went from `before` to `after`, and the full ones that hold an `edited` task.
 */
export async function updateSummaries(
  db: Db,
  { before, after }: { before: number; after: number },
  edited: Iterable<number> = [],
): Promise<void> {
  const open = blockNumber(after + 1);
  const blocks = new Set([...edited].map(blockNumber).filter((block) => block < open));
  for (let block = blockNumber(before + 1); block < open; block++) blocks.add(block);
  for (const block of blocks) await summarize(db, block);
}

/** Call it once tasks are deleted, so that no summary keeps their ids and titles. */
export async function removeFromSummaries(db: Db, numbers: readonly number[]): Promise<void> {
  const blocks = [...new Set(numbers.map(blockNumber))];
  const query = db.selectFrom("task_blocks").select("block").where("block", "in", blocks);
  for (const { block } of await query.execute()) await summarize(db, block);
}

async function summarize(db: Db, block: number): Promise<void> {
  const first = block * BLOCK_SIZE;
  const tasks = sql`tasks where number between ${first} and ${first + BLOCK_SIZE - 1}`;
  const separator = sql.lit(KEY_SEPARATOR);
  await db.deleteFrom("task_blocks").where("block", "=", block).execute();
  await sql`insert into task_blocks (block, earliest, latest, departments, search_text)
    select ${sql.lit(block)}, min(created_at), max(created_at),
      (select ${separator} || coalesce(string_agg(department_key, ${separator}), '') || ${separator}
        from (select distinct department_key from ${tasks}) as keys),
      string_agg(search_text, ${separator})
    from ${tasks} having count(*) > 0`.execute(db);
}
