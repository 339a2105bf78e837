import { randomBytes } from "node:crypto";
import { copyFileSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import Database from "better-sqlite3";
import { Client, Pool } from "pg";
import { Store } from "../../src/store/store";

const POSTGRES = process.env.ALLOT_TEST_POSTGRES;

/** The kinds of database to test on. PostgreSQL takes part if ALLOT_TEST_POSTGRES is its URL. */
export const DATABASES = POSTGRES ? ["sqlite", "postgres"] : ["sqlite"];

/** In memory where the system has such a folder. No test cuts the power, so none need wait for a disk. */
const SCRATCH = existsSync("/dev/shm") ? "/dev/shm" : tmpdir();

const folders = [];
const schemas = new Set<string>();
/** The schemas of the present test's `emptyDatabase` calls, and those that earlier tests have left. */
const [lent, spare]: string[][] = [[], []];
let template: Promise<string> | undefined;
const admin = new Pool({ connectionString: POSTGRES, max: 1 }).on("error", () => {});

/** A location that nothing else uses. It is removed when the test file ends. */
export async function freshDatabase(kind = "sqlite") {
  if (kind === "sqlite") {
    folders.push(mkdtempSync(path.join(SCRATCH, "allot-")));
    return path.join(folders.at(-1), "allot.db");
  }
  return urlOf(await makeSchema());
}

/**
 * A database without records, for the present test alone. It may have its tables already, because
 * making them takes longer than most tests do.
 */
export async function emptyDatabase(kind = "sqlite") {
  if (kind === "sqlite") {
    const file = await freshDatabase();
    copyFileSync(await (template ??= migratedFile()), file);
    return file;
  }
  const schema = await makeSchema(spare.pop());
  lent.push(schema);
  return urlOf(schema);
}

async function migratedFile() {
  const file = await freshDatabase();
  await (await Store.open(file)).close();
  return file;
}

/** A used schema gets a new name, so that nothing which its last test left running can reach it. */
async function makeSchema(used?: string) {
  const schema = `allot_test_${randomBytes(6).toString("hex")}`;
  const tables = used ? await untouchedTablesOf(used) : [];
  if (tables.length > 0) {
    const emptying = tables.map((table) => `delete from ${used}.${table};`).join("");
    await admin.query(`set local synchronous_commit = off; set local allot.format_aware = on;
      ${emptying} alter schema ${used} rename to ${schema}`);
    schemas.delete(used);
  } else await admin.query(`create schema ${schema}`);
  schemas.add(schema);
  return schema;
}

/** The tables that hold records, or none if a test has added or changed a table or a trigger. */
async function untouchedTablesOf(schema: string): Promise<string[]> {
  const { rows } = await admin.query(`select relname, c.xmin as made, t.xmin as triggered
    from pg_class as c left join pg_trigger as t on tgrelid = c.oid
    where relnamespace = '${schema}'::regnamespace and relkind = 'r'`);
  if (new Set(rows.flatMap((it) => [it.made, it.triggered ?? it.made])).size > 1) return [];
  return [...new Set(rows.map((it) => it.relname))].filter((name) => name !== "allot_formats");
}

function urlOf(schema: string) {
  const url = new URL(POSTGRES);
  url.searchParams.set("options", `-c search_path=${schema}`);
  return url.href;
}

/** Runs SQL on a database of either kind, as another program would. */
export async function executeOn(location, sql) {
  if (location.startsWith("postgres")) return void (await onPostgres(sql, location));
  const database = new Database(location);
  try {
    database.exec(sql);
  } finally {
    database.close();
  }
}

/** Runs SQL on a connection of its own, and gives the rows. */
export async function onPostgres(sql, location = POSTGRES) {
  const client = new Client(location);
  await client.connect();
  try {
    return (await client.query(sql)).rows;
  } finally {
    await client.end();
  }
}

afterEach(() => void spare.push(...lent.splice(0)));

afterAll(async () => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
  for (const schema of schemas) await admin.query(`drop schema ${schema} cascade`);
  await admin.end();
});
