import { allot } from "../support/cli";
import { DATABASES } from "../support/databases";
import { clientWithKey, until } from "../support/http";
import { checkBooks } from "./books";
import { loadsOn, openSite, resolve } from "./site";

describe.each(DATABASES)("beside a live server on %s", (kind) => {
  const importing = (db, input) => allot(["import", "clerks", "-", "--db", db], { input });

  test("an imported clerk gets a waiting task, with no request to prompt it", async () => {
    const { db, store, server } = await openSite(kind, []);
    expect(await resolve(server, { task: { id: "T" } })).toEqual({ id: 1, clerkId: null });
    expect(await importing(db, "id,capacity\nA,1\n")).toMatchObject({ code: 0 });
    const task = store.db.selectFrom("tasks").select("clerk_id");
    await until(async () => (await task.executeTakeFirst()).clerk_id === "A");
    await checkBooks(store, [server], []);
  });

  test("an import during traffic fails no request, and keeps the loads", async () => {
    const { db, store, server } = await openSite(kind, [{ id: "A", capacity: 5 }]);
    const answers = new Map();
    let imported;
    importing(db, "id,capacity\nA,10\nB,10\n").then((result) => (imported = result));
    async function client(name) {
      for (let n = 0; !imported || n < 5; n++) {
        answers.set(name + n, await resolve(server, { task: { id: name + n } }));
      }
    }
    await Promise.all(["a", "b", "c", "d"].map(client));
    expect(imported).toMatchObject({ code: 0 });
    await until(async () => (await loadsOn(server)).B === 10);
    expect((await checkBooks(store, [server], answers)).size).toBe(answers.size);
  });

  test("a new key works and closes the server to others, and a revoked one stops", async () => {
    const { db, server } = await openSite(kind, [{ id: "A" }]);
    const { stdout } = await allot(["keys", "create", "desk", "--role", "router", "--db", db]);
    const client = clientWithKey(server.url, stdout.trim());
    expect(await resolve(client, {})).toEqual({ id: 1, clerkId: "A" });
    expect(await resolve(server, {})).toEqual({ code: "UNAUTHENTICATED" });
    expect(await allot(["keys", "revoke", "desk", "--db", db])).toMatchObject({ code: 0 });
    await until(async () => (await resolve(client, {})).code === "UNAUTHENTICATED");
  });
});
