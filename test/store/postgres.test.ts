import { sql } from "kysely";
import { DATABASES, freshDatabase } from "../support/databases";
import { until } from "../support/http";
import { openStore, refusalOf } from "./stores";

const forget = (db) => db.deleteFrom("memos").execute();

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
    await expect(write).rejects.toMatchObject({ code: "UNAVAILABLE" });
  });

  test("a database that takes no writes is refused at the start", async () => {
    const url = new URL(await freshDatabase("postgres"));
    await openStore(url.href);
    url.searchParams.set(
      "options",
      `${url.searchParams.get("options")} -c default_transaction_read_only=on`,
    );
    expect(await refusalOf(url.href)).toMatch(/^Cannot use .+ in a read-only transaction\.$/);
  });
});
