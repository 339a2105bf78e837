import { range } from "../engine/helpers";
import { DATABASES } from "../support/databases";
import { until } from "../support/http";
import { checkBooks } from "./books";
import { beginResolve, concurrently, openSite, resolve, serve } from "./site";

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
