import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import Database from "better-sqlite3";
import { sql } from "kysely";
import { Store } from "../../src/store/store";
import { freshDatabase } from "../support/databases";
import { openStore, refusalOf } from "./stores";

const FULL = 2;

async function fileMadeBy(statements) {
  const file = await freshDatabase();
  new Database(file).exec(statements).close();
  return file;
}

test("a file is written with a write-ahead log that is synced at every commit", async () => {
  const store = await openStore(await freshDatabase());
  const query = sql`select * from pragma_journal_mode, pragma_synchronous`;
  const { rows } = await store.write((db) => query.execute(db));
  expect(rows).toEqual([{ journal_mode: "wal", synchronous: FULL }]);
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
