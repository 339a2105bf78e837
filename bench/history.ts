import Database from "better-sqlite3";
import { FORMAT_AWARE } from "../src/store/backends/backend";
import { closeSegments } from "../src/store/queries/event-segments";
import { eventRange } from "../src/store/queries/events";
import { Store } from "../src/store/store";

/** The columns that differ in the copy numbered `n`. */
const RENUMBERED = {
  tasks: {
    number: "number + n * :resolutions",
    id: "n || '-' || id",
    last_resolution: "last_resolution + n * :resolutions",
    last_event: "last_event + n * :events",
  },
  resolutions: { id: "id + n * :resolutions", task_id: "n || '-' || task_id" },
  events: { id: "id + n * :events" },
  outcomes: { resolution_id: "resolution_id + n * :resolutions" },
};

/**
 * Makes some tables of a closed SQLite file `times` as long, by copying their rows. That takes
 * seconds, where a million requests would take minutes.
 */
export async function multiplyHistory(
  file: string,
  tables: readonly (keyof typeof RENUMBERED)[],
  times: number,
): Promise<void> {
  const db = new Database(file);
  db.function(FORMAT_AWARE.function, () => 1);
  db.exec("pragma journal_mode = off; pragma cache_size = -500000; begin");
  const last = db
    .prepare("select max(last_resolution) as resolutions, max(last_event) as events from revisions")
    .get();
  for (const table of tables) {
    const changed: Record<string, string> = RENUMBERED[table];
    const columns = db
      .prepare<[], string>(`select name from pragma_table_info('${table}')`)
      .pluck();
    const values = columns.all().map((column) => changed[column] ?? column);
    db.prepare(
      `with recursive copies (n) as (select 1 union all select n + 1 from copies where n < ${times - 1})
      insert into ${table} select ${values.join()} from copies cross join ${table}`,
    ).run(last);
  }
  db.exec(`update revisions set last_resolution = last_resolution * ${times},
    last_event = last_event * ${tables.includes("events") ? times : 1}`);
  const hasSegments = db.prepare("select 1 from sqlite_master where name = 'event_segments'").get();
  db.exec("commit; pragma journal_mode = wal").close();
  // An older checkout's file has no segments, and opening it here would upgrade it.
  if (hasSegments && tables.includes("events")) await listClerksOfEvents(file);
}

/** As the commits would have done. */
async function listClerksOfEvents(file: string): Promise<void> {
  const store = await Store.open(file);
  await store.write(async (db) => {
    await closeSegments(db, { before: 0, after: (await eventRange(db)).last });
  });
  await store.close();
}
