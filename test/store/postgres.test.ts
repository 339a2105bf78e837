import { sql } from "kysely";
import { QueryError } from "../../src/model/errors";
import { DATABASES, freshDatabase } from "../support/databases";
import { until } from "../support/http";
import { openStore, refusalOf } from "./stores";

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
});
