import { chmodSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import Database from "better-sqlite3";
import { sql } from "kysely";
import { Store } from "../../src/store/store";
import { executeOn, freshDatabase } from "../support/databases";
import { openStore, refusalOf } from "./stores";

const FULL = 2;

async function fileMadeBy(statements) {
  const file = await freshDatabase();
  new Database(file).exec(statements).close();
  return file;
}

test("a file is written with a write-ahead log that is synced at every commit", async () => {
  const store = await openStore(await freshDatabase());
  const query = sql`select * from pragma_journal_mode, pragma_synchronous, pragma_fullfsync`;
  const { rows } = await store.write((db) => query.execute(db));
  expect(rows).toEqual([{ journal_mode: "wal", synchronous: FULL, fullfsync: 1 }]);
});

test("a long scan holds up neither a write nor a look-up", async () => {
  const store = await openStore(await freshDatabase());
  const finished = [];
  const scan = sql`with recursive numbers (n) as
    (select 1 union all select n + 1 from numbers where n < 500000) select max(n) as n from numbers`
    .execute(store.scanDb)
    .finally(() => finished.push("scan"));
  await store.write((db) => db.deleteFrom("memos").execute());
  await store.db.selectFrom("memos").selectAll().execute();
  finished.push("others");
  expect([(await scan).rows, finished]).toEqual([[{ n: 500_000 }], ["others", "scan"]]);
});

test("a database in memory can be scanned too", async () => {
  const store = await openStore(":memory:");
  expect(await store.scanDb.selectFrom("allot_formats").selectAll().execute()).not.toEqual([]);
});

test("closing ends the scans, and leaves one whole file", async () => {
  const file = await freshDatabase();
  const store = await Store.open(file);
  const scan = () => store.scanDb.selectFrom("memos").selectAll().execute();
  await scan();
  const scans = Promise.allSettled(Array.from({ length: 6 }, scan));
  await store.close();
  for (const { value, reason } of await scans) {
    expect(value ?? reason.code).toEqual(value ? [] : "UNAVAILABLE");
  }
  await expect(scan()).rejects.toMatchObject({ code: "UNAVAILABLE" });
  expect(readdirSync(path.dirname(file))).toEqual([path.basename(file)]);
});

test("a database that is full is not ready until it has room", async () => {
  const file = await freshDatabase();
  const store = await openStore(file);
  // A table that has used its last row id is "full".
  const full = "insert into spent values (null)";
  await executeOn(
    file,
    `create table spent (id integer primary key autoincrement);
    insert into spent values (9223372036854775807);
    create trigger no_room before insert on allot_formats begin ${full}; end`,
  );
  const unavailable = { code: "UNAVAILABLE", cause: { code: "SQLITE_FULL" } };
  await expect(store.write((db) => sql.raw(full).execute(db))).rejects.toMatchObject(unavailable);
  await expect(store.checkReady()).rejects.toMatchObject(unavailable);
  await executeOn(file, "drop trigger no_room");
  await store.checkReady();
});

test("a file that is no database is refused, and left as it was", async () => {
  const file = await freshDatabase();
  const text = "id,name\nA,Ada\n".repeat(100);
  writeFileSync(file, text);
  expect(await refusalOf(file)).toBe(`Cannot use the database ${file}: file is not a database.`);
  expect(readFileSync(file, "utf8")).toBe(text);
});

test("a newer format is left as it was, byte for byte", async () => {
  const file = await fileMadeBy(`pragma journal_mode = wal;
    create table allot_formats (version integer); insert into allot_formats values (999)`);
  const before = readFileSync(file);
  expect(await refusalOf(file)).toContain("a newer Allot wrote it");
  expect(readFileSync(file).equals(before)).toBe(true);
});

test("a migration that meets another program's table leaves none of its own", async () => {
  const file = await fileMadeBy("create table tasks (text)");
  expect(await refusalOf(file)).toBe(
    `Cannot use the database ${file}: table tasks already exists.`,
  );
  const database = new Database(file);
  expect(database.prepare("select name from sqlite_master").pluck().all()).toEqual(["tasks"]);
  database.close();
});

test("a place where no file can be is refused in one sentence", async () => {
  const file = await freshDatabase();
  for (const place of [path.dirname(file), path.join(file, "missing", "allot.db"), " "]) {
    expect(await refusalOf(place)).toMatch(/^Cannot use the database [^\n]+: [^.\n]+\.$/);
  }
});

test("a database that SQLite will only read is refused at the start", async () => {
  const file = await freshDatabase();
  await (await Store.open(file)).close();
  // Permissions do not stop root, but a write version from the future stops everyone.
  writeFileSync(file, readFileSync(file).fill(3, 18, 19));
  chmodSync(file, 0o444);
  expect(await refusalOf(file)).toBe(
    `Cannot use the database ${file}: attempt to write a readonly database.`,
  );
});
