// Has a built checkout write its databases, and records what it then answers and what it offers.
// It needs `sqlite3`, `psql` and `pg_dump`.
//
//   node test/compatibility/freeze.js CHECKOUT POSTGRES_URL test/compatibility/format-1
const { execFileSync } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const { createServer } = require("node:http");
const { tmpdir } = require("node:os");
const path = require("node:path");
const { START, before, after, openDesk } = require("./story");
const { surfaceOf } = require("./surface");

const [checkout, postgresUrl, folder] = process.argv.slice(2);
const { startServer } = require(path.resolve(checkout));
const WEBHOOK = { url: "http://receiver.invalid/events", delivered: 10 };
const SCHEMA = `allot_freeze_${process.pid}`;

const run = (program, args, input) =>
  execFileSync(program, args, { encoding: "utf8", input, stdio: "pipe" });
const allot = (...args) =>
  run(process.execPath, [path.join(checkout, "dist/cli/main.js"), ...args]);
const psql = (sql) => run("psql", ["-v", "ON_ERROR_STOP=1", postgresUrl], sql);
const scratch = fs.mkdtempSync(path.join(tmpdir(), "allot-"));

/** `load` makes a new database from some SQL, and `dump` gives the SQL of one. */
const KINDS = {
  sqlite: {
    load(sql) {
      const file = path.join(fs.mkdtempSync(path.join(scratch, "db-")), "allot.db");
      run("sqlite3", [file], sql);
      return file;
    },
    dump: (file) => run("sqlite3", [file, ".dump"]),
  },
  postgres: {
    load(sql) {
      psql(`drop schema if exists ${SCHEMA} cascade; create schema ${SCHEMA};
        set search_path = ${SCHEMA}; ${sql}`);
      const url = new URL(postgresUrl);
      url.searchParams.set("options", `-c search_path=${SCHEMA}`);
      return url.href;
    },
    // Without its settings and its schema's name, a dump loads into any schema of any version.
    dump: () =>
      run("pg_dump", ["--inserts", "--no-owner", "--schema", SCHEMA, postgresUrl])
        .replace(/^(--|\\|SET |SELECT pg_catalog|CREATE SCHEMA|$).*\n/gm, "")
        .replaceAll(`${SCHEMA}.`, ""),
  },
};

/** Takes some events, and then fails. */
async function startReceiver() {
  let count = 0;
  const server = createServer((request, response) => {
    const isTaken = ++count <= WEBHOOK.delivered;
    request.resume();
    response.writeHead(isTaken ? 204 : 503).end();
    if (!isTaken) server.emit("full");
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const url = `http://127.0.0.1:${server.address().port}/events`;
  return { url, full: once(server, "full"), close: () => server.close() };
}

async function freeze(kind, { load, dump }) {
  const db = load("");
  const keys = {};
  for (const [name, ...flags] of [
    ["admin", "admin"],
    ["router", "router", "--profile", "night"],
    ["reader", "reader"],
    ["revoked", "admin"],
  ]) {
    keys[name] = allot("keys", "--db", db, "create", name, "--role", ...flags).trim();
  }
  allot("keys", "--db", db, "revoke", "revoked");

  const receiver = await startReceiver();
  const desk = await openDesk(startServer, { db, webhooks: [receiver.url] }, { now: START, keys });
  const notes = { ...(await before(desk)), now: desk.now(), keys, webhook: WEBHOOK };
  await receiver.full;
  await desk.server.close();
  receiver.close();
  const sql = dump(db).replace(receiver.url, WEBHOOK.url);

  const answers = {};
  for (const [name, part] of Object.entries(after)) {
    const later = await openDesk(startServer, { db: load(sql) }, notes);
    answers[name] = await part(later).finally(later.server.close);
  }
  const lines = Object.entries({ notes, ...answers }).map(
    ([name, value]) => `${JSON.stringify(name)}: ${JSON.stringify(value)}`,
  );
  fs.writeFileSync(path.join(folder, `${kind}.sql`), sql);
  fs.writeFileSync(path.join(folder, `${kind}.json`), `{\n${lines.join(",\n")}\n}\n`);
}

async function main() {
  try {
    for (const [kind, tools] of Object.entries(KINDS)) await freeze(kind, tools);
    const surface = JSON.stringify(await surfaceOf(path.resolve(checkout)), null, 2);
    fs.writeFileSync(path.join(folder, "surface.json"), `${surface}\n`);
    fs.copyFileSync(path.join(checkout, "schema/schema.graphql"), `${folder}/schema.graphql`);
  } finally {
    psql(`drop schema if exists ${SCHEMA} cascade`);
    fs.rmSync(scratch, { recursive: true });
  }
}

void main();
