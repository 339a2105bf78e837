// Against a real PgBouncer in transaction mode, which has no TLS.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, writeFileSync } from "node:fs";
import path from "node:path";
import { freshFolder } from "../support/cli";
import { DATABASES, freshDatabase, onPostgres } from "../support/databases";
import { until } from "../support/http";
import { freePort } from "../support/programs";
import { openServer } from "../support/server";
import { openStore, refusalOf } from "./stores";

const PGBOUNCER = [...process.env.PATH.split(path.delimiter), "/usr/sbin"]
  .map((folder) => path.join(folder, "pgbouncer"))
  .find(existsSync);

const running = [];
afterAll(() => Promise.all(running.map((child) => child.kill() && once(child, "exit"))));

/** Gives the URL of a pooler whose connections all use one new schema. */
async function startPooler(settings = "") {
  const direct = new URL(await freshDatabase("postgres"));
  const [{ schema, role }] = await onPostgres(
    "select current_schema() as schema, current_user as role",
    direct.href,
  );
  const [folder, port] = [freshFolder(), await freePort()];
  const password = direct.password && `password=${decodeURIComponent(direct.password)}`;
  writeFileSync(
    path.join(folder, "pgbouncer.ini"),
    `[databases]
allot = host=${direct.hostname} port=${direct.port || 5432} dbname=${direct.pathname.slice(1)} user=${role} ${password} connect_query='set search_path = ${schema}'
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = any
pool_mode = transaction
default_pool_size = 4
server_round_robin = 1
${settings}`,
  );
  // It refuses to run as root.
  chmodSync(folder, 0o755);
  const user = process.getuid() === 0 ? ["--user", "nobody"] : [];
  const child = spawn(PGBOUNCER, [...user, "pgbouncer.ini"], { cwd: folder });
  running.push(child);
  let log = "";
  child.stderr.on("data", (text) => (log += text));
  await until(() => log.includes("process up") || child.exitCode !== null);
  if (child.exitCode !== null) throw new Error(log);
  return `postgres://allot@127.0.0.1:${port}/allot`;
}

const isPossible = PGBOUNCER && DATABASES.includes("postgres");

(isPossible ? describe : describe.skip)("behind a pooler (needs pgbouncer and PostgreSQL)", () => {
  let db;
  beforeAll(async () => (db = await startPooler()));

  test("two servers share one roster, and each learns of the other's commits", async () => {
    const servers = [await openServer({ db }), await openServer({ db })];
    await servers[0].data('mutation { upsertClerks(clerks: [{ id: "A", capacity: 25 }]) { id } }');
    const heard = servers[1].engine.untilEventAfter(0, new AbortController().signal);
    const route = (server) =>
      server.data("mutation { resolve(input: { match: {} }, task: {}) { clerk { id } } }");
    const answers = [await route(servers[0])];
    await heard;
    for (let round = 0; round < 20; round++)
      answers.push(...(await Promise.all(servers.map(route))));
    expect(answers.filter(({ resolve }) => resolve.clerk)).toHaveLength(25);
    expect(await servers[1].data("{ tasks { totalCount } }")).toEqual({
      tasks: { totalCount: 41 },
    });
    expect((await fetch(`${servers[0].url}/readyz`)).status).toBe(200);
    expect(servers[0].logs.filter(({ level }) => level !== "info")).toMatchObject([
      { msg: expect.stringContaining("behind a pooler") },
    ]);
    await Promise.all(servers.map((server) => server.close()));
  });

  test("a lease has one holder, and passes on when it is given up", async () => {
    const [first, second] = [await openStore(db), await openStore(db)];
    const lease = await first.tryLease("job");
    for (let attempt = 0; attempt < 8; attempt++) {
      expect(await second.tryLease("job")).toBeUndefined();
    }
    await lease.release();
    await until(() => second.tryLease("job"));
  });

  test("a schema in the URL is refused with the remedy, whether it is rejected or dropped", async () => {
    for (const url of [db, await startPooler("ignore_startup_parameters = options")]) {
      expect(await refusalOf(`${url}?options=-csearch_path%3Dother`)).toMatch(
        /its pooler .+ ALTER ROLE allot SET search_path/,
      );
    }
  });

  test("sslmode=prefer does without TLS where there is none, and require does not", async () => {
    expect(await refusalOf(`${db}?sslmode=prefer`)).toBe("It was opened.");
    expect(await refusalOf(`${db}?sslmode=require`)).toContain("does not support SSL");
  });
});
