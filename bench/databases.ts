import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import path from "node:path";
import { Client } from "pg";

export const POSTGRES = process.env.ALLOT_TEST_POSTGRES;

/** Beside the project, because a temporary folder may be in memory, where a commit costs nothing. */
const FOLDER = `bench/dist/data-${process.pid}`;
const schemas: string[] = [];

/** A path for a new file. */
export function scratchFile(name: string = "allot.db"): string {
  mkdirSync(FOLDER, { recursive: true });
  return path.join(mkdtempSync(`${FOLDER}/`), name);
}

/** The URL of a new schema. */
export async function scratchSchema(): Promise<string> {
  const schema = `allot_bench_${process.pid}_${schemas.length}`;
  schemas.push(schema);
  await onPostgres(`create schema ${schema}`);
  const url = new URL(POSTGRES ?? "");
  url.searchParams.set("options", `-c search_path=${schema}`);
  return url.href;
}

export async function removeDatabases(): Promise<void> {
  rmSync(FOLDER, { recursive: true, force: true });
  for (const schema of schemas.splice(0)) await onPostgres(`drop schema ${schema} cascade`);
}

async function onPostgres(sql: string): Promise<void> {
  const client = new Client(POSTGRES);
  await client.connect();
  await client.query(sql).finally(() => client.end());
}
