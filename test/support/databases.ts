import { randomBytes } from "node:crypto";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import Database from "better-sqlite3";
import { Client } from "pg";

const POSTGRES = process.env.ALLOT_TEST_POSTGRES;

/** The kinds of database to test on. PostgreSQL takes part if ALLOT_TEST_POSTGRES is its URL. */
export const DATABASES = POSTGRES ? ["sqlite", "postgres"] : ["sqlite"];

/** In memory where the system has such a folder. No test cuts the power, so none need wait for a disk. */
const SCRATCH = existsSync("/dev/shm") ? "/dev/shm" : tmpdir();

const folders = [];
const schemas = [];

/** A location that nothing else uses. It is removed when the test file ends. */
export async function freshDatabase(kind = "sqlite") {
  if (kind === "sqlite") {
    folders.push(mkdtempSync(path.join(SCRATCH, "allot-")));
    return path.join(folders.at(-1), "allot.db");
  }
  const schema = `allot_test_${randomBytes(6).toString("hex")}`;
  await onPostgres(`create schema ${schema}`);
  schemas.push(schema);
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

afterAll(async () => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
  for (const schema of schemas) await onPostgres(`drop schema ${schema} cascade`);
});
