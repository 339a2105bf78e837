import { range } from "../engine/helpers";
import { DATABASES } from "../support/databases";
import { until } from "../support/http";
import { checkBooks } from "./books";
import { beginResolve, concurrently, loadsOn, openSite, resolve, serve, TRAPS } from "./site";

describe.each(DATABASES)("on %s", (kind) => {
  test("SIGKILL under load loses no answer, a retry doubles nothing, and the rotation goes on", async () => {
    const ids = ["A", "B", "C", "D", "E", "F", "G"];
    const site = await openSite(
      kind,
      ids.map((id) => ({ id })),
    );
    const answers = new Map();
    let { server } = site;
    let unanswered = range(600).map((n) => `T${n}`);
    for (const killAt of [100, 300, Infinity]) {
      await concurrently(30, unanswered, async (id) => {
        const answer = await resolve(server, { task: { id }, picker: "roundRobin" });
        if (!answer.code) answers.set(id, answer);
        if (answers.size >= killAt) await server.stop("SIGKILL");
      });
      unanswered = unanswered.filter((id) => !answers.has(id));
      if (killAt < Infinity) server = await serve(site.db);
      await checkBooks(site.store, [server], answers);
    }
    expect(unanswered).toEqual([]);
    const tasks = await checkBooks(site.store, [server], answers);
    expect([...tasks.values()].map((it) => it.clerk_id)).toEqual(range(600).map((n) => ids[n % 7]));
  });

  test("SIGTERM refuses new requests, finishes those that were accepted, and exits", async () => {
    const { db, store, server } = await openSite(kind, [{ id: "A", capacity: 15 }]);
    const ids = range(20).map((n) => `T${n}`);
    const accepted = await Promise.all(ids.map((id) => beginResolve(server, { task: { id } })));
    server.child.kill("SIGTERM");
    await until(async () => (await fetch(`${server.url}/readyz`)).status === 503);
    expect(await resolve(server, { task: { id: "late" } })).toEqual({ code: "UNAVAILABLE" });
    const answers = await Promise.all(accepted.map(async (finish, n) => [ids[n], await finish()]));
    expect(await server.exited).toMatchObject({ code: 0 });
    expect((await checkBooks(store, [await serve(db)], answers)).size).toBe(ids.length);
  });
});

describe("a server that freezes while it holds the write lock", () => {
  /** The frozen server has given A's last room to the task "frozen", but has not committed that. */
  async function frozenSite(kind) {
    const { db, store, server: frozen } = await openSite(kind, [{ id: "A", capacity: 1 }], TRAPS);
    const other = await serve(db);
    const stuck = resolve(frozen, { task: { id: "frozen" }, picker: "freezing" });
    await until(() => frozen.output.stdout.includes("frozen\n"));
    return { store, frozen, other, stuck };
  }

  (DATABASES.includes("postgres") ? test : test.skip)(
    "loses it on postgres, and cannot commit its stale decision when it wakes",
    async () => {
      const { store, frozen, other, stuck } = await frozenSite("postgres");
      const answer = await resolve(other, { task: { id: "T" } });
      expect(answer).toEqual({ id: 1, clerkId: "A" });
      frozen.child.kill("SIGCONT");
      expect(await stuck).toEqual({ code: "UNAVAILABLE" });
      const retried = await resolve(frozen, { task: { id: "frozen" } });
      expect(retried).toEqual({ id: 2, clerkId: null });
      await checkBooks(store, [frozen, other], Object.entries({ T: answer, frozen: retried }));
    },
  );

  test("keeps it on sqlite: the others read, refuse to write, and go on when it wakes", async () => {
    const { store, frozen, other, stuck } = await frozenSite("sqlite");
    const refused = resolve(other, { task: { id: "T" } });
    expect(await Promise.race([loadsOn(other), refused])).toEqual({ A: 0 });
    expect(await refused).toEqual({ code: "UNAVAILABLE" });
    frozen.child.kill("SIGCONT");
    const answers = { frozen: await stuck, T: await resolve(other, { task: { id: "T" } }) };
    expect(answers).toEqual({ frozen: { id: 1, clerkId: "A" }, T: { id: 2, clerkId: null } });
    await checkBooks(store, [frozen, other], Object.entries(answers));
  });

  test.each(DATABASES)("gives it up on %s when it is killed", async (kind) => {
    const { store, frozen, other, stuck } = await frozenSite(kind);
    const waiting = resolve(other, { task: { id: "T" } });
    await frozen.stop("SIGKILL");
    expect([await stuck, await waiting]).toEqual([{ code: "NO_ANSWER" }, { id: 1, clerkId: "A" }]);
    expect((await checkBooks(store, [other], [["T", await waiting]])).size).toBe(1);
  });
});
