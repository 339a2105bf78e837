import { sql } from "kysely";
import { isDatabaseFailure, QueryError } from "../../src/model/errors";
import { FORMAT } from "../../src/store/schema/migrate";
import { accountsById, allAccounts } from "../../src/store/queries/records";
import {
  pruneRevisions,
  revisionRow,
  revisionsAfter,
  START,
} from "../../src/store/queries/revisions";
import { accountRow } from "../../src/store/schema/rows";
import { Store } from "../../src/store/store";
import { inserting, upserting } from "../../src/store/backends/writes";
import { DATABASES, freshDatabase } from "../support/databases";
import { openStore } from "./stores";

const account = (id, name = null) => ({ id, name, country: null, department: null, ownerId: null });
const rowsOf = (ids, name?) => ids.map((id) => accountRow(account(id, name)));
const add = (db, ...ids) => db.insertInto("accounts").values(rowsOf(ids)).execute();
const idsIn = async ({ db }) => (await allAccounts(db)).map(({ id }) => id);
const formatsIn = async ({ db }) =>
  (await db.selectFrom("allot_formats").selectAll().execute()).length;

describe.each(DATABASES)("a store on %s", (kind) => {
  test("is migrated once by servers that start together", async () => {
    const location = await freshDatabase(kind);
    const stores = await Promise.all([1, 2, 3, 4].map(() => openStore(location)));
    for (const store of stores) expect(await formatsIn(store)).toBe(FORMAT);
  });

  test("refuses a newer format, and writes nothing to it", async () => {
    const location = await freshDatabase(kind);
    const store = await openStore(location);
    const version = FORMAT + 1;
    await store.write((_db, put) => put(inserting("allot_formats", [{ version }])));
    const statements = [];
    await expect(
      Store.open(location, { onStatement: (it) => statements.push(it) }),
    ).rejects.toThrow(
      new RegExp(
        `^Cannot use the database .+: a newer Allot wrote it \\(its format is ${version},`,
      ),
    );
    expect(statements.filter((it) => !it.startsWith("select"))).toEqual([]);
  });

  test("shows a write to readers only once it is committed", async () => {
    const store = await openStore(await freshDatabase(kind));
    await store.write(async (db) => {
      await add(db, "acme");
      expect([await idsIn({ db }), await idsIn(store)]).toEqual([["acme"], []]);
      expect(await allAccounts(store.scanDb)).toEqual([]);
    });
    expect(await allAccounts(store.scanDb)).toEqual([account("acme")]);
    expect(await idsIn(store)).toEqual(["acme"]);
  });

  test("rolls back a write that throws, and takes the next", async () => {
    const store = await openStore(await freshDatabase(kind));
    const fault = new Error("Changed my mind.");
    await expect(store.write((db) => add(db, "a").then(() => Promise.reject(fault)))).rejects.toBe(
      fault,
    );
    await store.write((db) => add(db, "b"));
    expect(await idsIn(store)).toEqual(["b"]);
  });

  test("stops writing once another server has moved to a later format", async () => {
    const store = await openStore(await freshDatabase(kind));
    await store.write((_db, put) => put(inserting("allot_formats", [{ version: FORMAT + 1 }])));
    const work = jest.fn();
    for (const write of [store.write(work), store.writeFromLatest(work)]) {
      await expect(write).rejects.toMatchObject({
        code: "UNAVAILABLE",
        message: expect.stringContaining("A newer Allot has upgraded the database"),
      });
    }
    expect(work).not.toHaveBeenCalled();
    await expect(store.checkReady()).rejects.toThrow("A newer Allot");
  });

  test("is ready while a write holds the lock", async () => {
    const store = await openStore(await freshDatabase(kind));
    await expect(store.write(() => store.checkReady())).resolves.toBeUndefined();
  });

  test("takes neither a mistake in SQL nor a broken constraint for an outage", async () => {
    const store = await openStore(await freshDatabase(kind));
    for (const [cause, attempt] of [
      [/nowhere/, () => sql`select * from nowhere`.execute(store.db)],
      [/nowhere/, () => sql`select * from nowhere`.execute(store.scanDb)],
      [/unique/i, () => store.write((db) => add(db, "a", "a"))],
      [/unique/i, () => store.write((_db, put) => put(inserting("accounts", rowsOf(["a", "a"]))))],
    ]) {
      const error = await attempt().catch((it) => it);
      expect(error).toBeInstanceOf(QueryError);
      expect(isDatabaseFailure(error)).toBe(true);
      expect(error.cause.message).toMatch(cause);
    }
    await store.write((db) => add(db, "a"));
    expect(await idsIn(store)).toEqual(["a"]);
  });

  test("lets one writer in at a time, across connections", async () => {
    const location = await freshDatabase(kind);
    const stores = [await openStore(location), await openStore(location)];
    const addNext = (store) =>
      store.write(async (db) => add(db, String((await idsIn({ db })).length)));
    await Promise.all([1, 2, 3, 4, 5].flatMap(() => stores.map(addNext)));
    expect((await idsIn(stores[0])).join("")).toBe("0123456789");
  });

  test("keeps any text, and sorts it by code point", async () => {
    const store = await openStore(await freshDatabase(kind));
    const ids = ["$1", "?", "Søk'; --", "Z", "__proto__", "a", "é", "😀"];
    await store.write((db) => add(db, ...ids.toReversed()));
    expect(await idsIn(store)).toEqual(ids);
  });

  test("writes and reads more rows than one statement takes", async () => {
    const store = await openStore(await freshDatabase(kind));
    const ids = Array.from({ length: 14_000 }, (_, n) => String(n));
    await store.write((db) => add(db, "7"));
    await store.write((_db, put) => put(upserting("accounts", "id", rowsOf(ids, "new"))));
    const found = await accountsById(store.db, [...ids, "unknown"]);
    expect([found.size, found.get("7").name]).toEqual([ids.length, "new"]);
  });

  test("prunes old revisions, and says when the missed ones cannot be told", async () => {
    const store = await openStore(await freshDatabase(kind));
    const changes = {
      clerks: ["A"],
      workloads: [],
      tasks: [],
      topics: [],
      reviews: [],
      sharedStates: [],
    };
    const revision = (number) => ({ ...START, revision: number, stamp: number, changes });
    const commit = (number) =>
      store.write(async (db, put) => {
        await put(inserting("revisions", [revisionRow(revision(number))]));
        await pruneRevisions(db, revision(number));
      });
    for (const number of [1, 2, 3]) await commit(number);
    expect(await revisionsAfter(store.db, revision(1))).toEqual([revision(2), revision(3)]);
    await commit(1_000_000);
    expect(await revisionsAfter(store.db, revision(1))).toBeUndefined();
    expect(await revisionsAfter(store.db, START)).toBeUndefined();
    expect(await revisionsAfter(store.db, revision(1_000_000))).toEqual([]);
  });
});
