// Runs the manual's own lines, beside a server that is running.
import { execFile, spawnSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import Database from "better-sqlite3";
import { allot, freshFolder } from "../support/cli";
import { DATABASES, executeOn, freshDatabase } from "../support/databases";
import { format1Database } from "../support/format-1";
import { openServer } from "../support/server";
import { ownDatabase, refusalOf } from "./stores";

const ROOT = path.join(__dirname, "../..");
const MANUAL = readFileSync(path.join(ROOT, "docs/databases.md"), "utf8");
const hasPgDump = DATABASES.includes("postgres") && !spawnSync("pg_dump", ["--version"]).error;

function follow(heading, cwd, env) {
  const [, script] = new RegExp(`### ${heading}\n[^]*?\`\`\`sh\n([^]*?)\`\`\``).exec(MANUAL);
  const command = `allot() { "${process.execPath}" "${ROOT}/dist/cli/main.js" "$@"; }`;
  const options = { cwd, env: { ...process.env, ...env } };
  return promisify(execFile)("sh", ["-ec", `${command}\n${script}`], options);
}

const route = async (server, id) => {
  const input = "{ match: { pick: { roundRobin: {} } } }";
  return server.data(
    `mutation { resolve(input: ${input}, task: { id: "${id}" }) { id clerk { id } } }`,
  );
};

async function checkRoundTrip(name, db, restored, cwd = freshFolder()) {
  const server = await openServer({ db, demo: true });
  const first = await route(server, "first");
  await follow(`Back up ${name}`, cwd, { ALLOT_DB: db });
  const second = await route(server, "lost");
  await server.close();

  await follow(`Restore ${name}`, cwd, { NEW_DB: restored });
  const next = await openServer({ db: restored });
  expect(await next.data("{ tasks { nodes { id } } }")).toEqual({
    tasks: { nodes: [{ id: "first" }] },
  });
  expect([await route(next, "first"), await route(next, "second")]).toEqual([first, second]);
  await next.close();
}

function formatOf(file) {
  const database = new Database(file);
  const format = database.prepare("select max(version) from allot_formats").pluck().get();
  database.close();
  return format;
}

const copiesBeside = (db) => readdirSync(path.dirname(db)).filter((it) => /bak|partial/.test(it));

test("a SQLite backup is restored, and goes on from where it was taken", async () => {
  const cwd = freshFolder();
  await checkRoundTrip("SQLite", await freshDatabase(), path.join(cwd, "restored.db"), cwd);
});

(hasPgDump ? test : test.skip)("so does a PostgreSQL backup (needs pg_dump)", async () => {
  await checkRoundTrip("PostgreSQL", await ownDatabase(), await ownDatabase());
});

test("a backup is as private as its database, and migrates neither", async () => {
  const { db } = await format1Database();
  chmodSync(db, 0o600);
  const copy = path.join(freshFolder(), "it's a copy.db");
  expect(await allot(["backup", copy, "--db", db])).toMatchObject({ code: 0 });
  expect([formatOf(db), formatOf(copy), statSync(copy).mode & 0o777]).toEqual([1, 1, 0o600]);
});

test("a backup that cannot be made says why, and leaves the folder as it was", async () => {
  const cwd = freshFolder();
  const { db } = await format1Database();
  writeFileSync(path.join(cwd, "notes.txt"), "Not a database.\n".repeat(50));
  for (const [target, source, reason] of [
    ["notes.txt", db, "that file exists already"],
    ["missing/copy.db", db, "its folder does not exist"],
    ["copy.db", "notes.txt", "file is not a database"],
    ["copy.db", "mistyped.db", "There is no database mistyped.db"],
    ["copy.db", "postgres://allot:secret@127.0.0.1/allot", "For PostgreSQL, run: pg_dump"],
  ]) {
    const { code, stderr } = await allot(["backup", target, "--db", source], { cwd });
    expect([code, stderr]).toEqual([1, expect.stringContaining(reason)]);
    expect(stderr).not.toContain("secret");
  }
  expect(readdirSync(cwd)).toEqual(["notes.txt"]);
  expect(readFileSync(path.join(cwd, "notes.txt"), "utf8")).toMatch(/^Not a database/);
});

describe("before a migration", () => {
  test("a server copies a SQLite file once, and its log says where", async () => {
    const { db } = await format1Database();
    const server = await openServer({ db });
    await server.close();
    await (await openServer({ db })).close();
    expect(copiesBeside(db)).toHaveLength(1);
    const copy = path.join(path.dirname(db), copiesBeside(db)[0]);
    expect(server.logs.map(({ msg }) => msg)).toContainEqual(expect.stringContaining(copy));
    expect(formatOf(copy)).toBe(1);
  });

  test("a command says it on standard error", async () => {
    const { db } = await format1Database();
    const { stderr } = await allot(["keys", "list", "--db", db]);
    expect(stderr).toContain(path.join(path.dirname(db), copiesBeside(db)[0]));
  });

  test("a migration that fails leaves the database as it was, and no copy", async () => {
    const { db } = await format1Database();
    await executeOn(db, "create trigger events_guard after insert on events begin select 1; end");
    expect(await refusalOf(db)).toContain("events_guard already exists");
    expect([formatOf(db), copiesBeside(db)]).toEqual([1, []]);
  });
});
