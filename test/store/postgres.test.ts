import { sql } from "kysely";
import { Client } from "pg";
import { QueryError } from "../../src/model/errors";
import { Postgres } from "../../src/store/backends/postgres";
import { DATABASES, freshDatabase, onPostgres } from "../support/databases";
import { until } from "../support/http";
import { openServer } from "../support/server";
import { openStore, ownDatabase, refusalOf } from "./stores";

const forget = (db) => db.deleteFrom("memos").execute();

function withSetting(location, setting) {
  const url = new URL(location);
  url.searchParams.set("options", `${url.searchParams.get("options")} -c ${setting}`);
  return url.href;
}

(DATABASES.includes("postgres") ? describe : describe.skip)("on postgres", () => {
  async function twoStores() {
    const location = await freshDatabase("postgres");
    return [await openStore(location), await openStore(location)];
  }

  test("a commit wakes the other servers", async () => {
    const [writer, listener] = await twoStores();
    const onCommit = jest.fn();
    listener.listen(onCommit);
    await until(() => writer.write(forget).then(() => onCommit.mock.calls.length > 0));
    expect(onCommit).toHaveBeenCalled();
  });

  test("a lease has one holder at a time", async () => {
    const [first, second] = await twoStores();
    const lease = await first.tryLease("job");
    expect([lease.held, await second.tryLease("job")]).toEqual([true, undefined]);
    expect((await second.tryLease("another job")).held).toBe(true);
    await lease.release();
    expect(lease.held).toBe(false);
    await until(() => second.tryLease("job"));
  });

  test("two schemas of one database do not share a lock", async () => {
    const one = await openStore(await freshDatabase("postgres"));
    const other = await openStore(await freshDatabase("postgres"));
    await expect(one.write(() => other.write(forget))).resolves.toBeDefined();
  });

  test("a write whose failed statement was ignored does not pass for committed", async () => {
    const store = await openStore(await freshDatabase("postgres"));
    const write = store.write((db) => sql`select 1 / 0`.execute(db).catch(() => {}));
    await expect(write).rejects.toBeInstanceOf(QueryError);
  });

  test.each([
    ["off", "on"],
    ["local", "local"],
    ["remote_apply", "remote_apply"],
  ])("with synchronous_commit = %s, a write commits with %s", async (given, used) => {
    const url = withSetting(await freshDatabase("postgres"), `synchronous_commit=${given}`);
    const store = await openStore(url);
    const { rows } = await store.write((db) => sql`show synchronous_commit`.execute(db));
    expect(rows).toEqual([{ synchronous_commit: used }]);
  });

  test("a database that takes no writes is refused at the start", async () => {
    const location = await freshDatabase("postgres");
    await openStore(location);
    const readOnly = withSetting(location, "default_transaction_read_only=on");
    expect(await refusalOf(readOnly)).toMatch(/^Cannot use .+ in a read-only transaction\.$/);
  });

  test("a database that turns read-only is unavailable and not ready, until it turns back", async () => {
    const db = await ownDatabase();
    const server = await openServer({ db, demo: true });
    const name = new URL(db).pathname.slice(1);
    const state = async () => {
      const { errors } = await server.request("mutation { resolve(input: { match: {} }) { id } }");
      return `${errors?.[0].extensions.code} ${(await fetch(`${server.url}/readyz`)).status}`;
    };
    const failOver = async (isReadOnly) => {
      await onPostgres(`alter database ${name} set default_transaction_read_only = ${isReadOnly}`);
      await onPostgres(`select pg_terminate_backend(pid, 10000) from pg_stat_activity
        where datname = '${name}'`);
    };
    await failOver(true);
    const reason = () => server.engine.store.checkReady().catch(({ cause }) => cause.message);
    await until(async () => (await reason()) === "The database is read-only.");
    expect(await state()).toBe("UNAVAILABLE 503");
    await failOver(false);
    await until(async () => (await state()) === "undefined 200");
    await server.close();
  });

  /** Runs `work` while another program keeps a table to itself. */
  async function whileLocked(location, table, work) {
    const other = new Client(location);
    await other.connect();
    await other.query(`begin; lock table ${table}`);
    await work().finally(() => other.end());
  }

  test("statements that hang are cancelled, and the store is not ready meanwhile", async () => {
    const location = await freshDatabase("postgres");
    await openStore(location);
    const store = await openStore(withSetting(location, "statement_timeout=700"));
    const tasks = (db) => db.selectFrom("tasks").selectAll().execute();
    await whileLocked(location, "tasks", async () => {
      await expect(store.checkReady()).rejects.toMatchObject({ code: "UNAVAILABLE" });
      const all = [tasks(store.db), tasks(store.scanDb), store.write(tasks)];
      for (const { reason } of await Promise.allSettled(all)) {
        expect(reason).toMatchObject({ code: "UNAVAILABLE", cause: { code: "57014" } });
      }
    });
    await until(() =>
      store.checkReady().then(
        () => true,
        () => false,
      ),
    );
  });

  test("every statement has a time-out, except a migration's", async () => {
    const backend = await Postgres.open(await freshDatabase("postgres"));
    const [write, migration] = [() => backend.begin("select"), () => backend.beginMigration()];
    const show = async (run) => (await run("show statement_timeout", [])).rows[0].statement_timeout;
    const seen = [await show(backend.read), await show(backend.scan)];
    for (const begin of [write, migration]) {
      const transaction = await begin();
      seen.push(await show(transaction.run));
      await transaction.commit();
    }
    await backend.close();
    expect(seen).toEqual(["12s", "12s", "12s", "0"]);
  });

  test("scans that wait hold up neither a write nor a look-up", async () => {
    const location = await freshDatabase("postgres");
    const store = await openStore(location);
    const scan = () => store.scanDb.selectFrom("events").selectAll().execute();
    let scans;
    await whileLocked(location, "events", async () => {
      scans = Promise.all(Array.from({ length: 20 }, scan));
      await store.write(forget);
      expect(await store.db.selectFrom("memos").selectAll().execute()).toEqual([]);
    });
    expect(await scans).toHaveLength(20);
  });

  test("an encoding that cannot hold all text is refused at the start", async () => {
    expect(await refusalOf(await ownDatabase("LATIN1"))).toMatch(/encoding is LATIN1, .+'UTF8'\.$/);
  });

  test("SQL_ASCII keeps all text", async () => {
    const server = await openServer({ db: await ownDatabase("SQL_ASCII") });
    const name = "5 € for Søren 😀";
    await server.data(
      `mutation { upsertAccounts(accounts: [{ id: "€", name: "${name}" }]) { id } }`,
    );
    expect(await server.data('{ account(id: "€") { name } }')).toEqual({ account: { name } });
    await server.close();
  });

  test("sslmode=prefer takes TLS where it is offered, whoever signed the certificate", async () => {
    const url = new URL(await freshDatabase("postgres"));
    const isEncrypted = async (mode) => {
      url.searchParams.set("sslmode", mode);
      const query = sql`select ssl from pg_stat_ssl where pid = pg_backend_pid()`;
      return (await query.execute((await openStore(url.href)).db)).rows[0].ssl;
    };
    const isOffered = (await onPostgres("show ssl"))[0].ssl === "on";
    expect(await isEncrypted("prefer")).toBe(isOffered);
    expect(await isEncrypted("require").catch(() => false)).toBe(isOffered);
  });
});
