import { breakCommits, range } from "../engine/helpers";
import { DATABASES } from "../support/databases";
import { until } from "../support/http";
import { checkBooks } from "./books";
import { concurrently, insist, loadsOn, openSite, resolve, serve, siteBehindProxy } from "./site";

const CLERKS = [
  { id: "A", capacity: 200 },
  { id: "B", capacity: 200 },
];
const UNAVAILABLE = { code: "UNAVAILABLE" };
const readiness = async ({ url }) => (await fetch(`${url}/readyz`)).status;

test.each(DATABASES)(
  "while commits fail on %s, callers are told and nothing is kept",
  async (kind) => {
    const { db, store, server } = await openSite(kind, CLERKS);
    const send = (id) => resolve(server, { task: { id }, picker: "roundRobin" });
    const mend = await breakCommits(store, db);
    expect(await Promise.all(["T1", "T2", "T3"].map(send))).toEqual(Array(3).fill(UNAVAILABLE));
    const { errors } = await server.request('mutation { removeClerk(id: "A") }');
    const cause = /revisions|broken|full/;
    expect(errors).toMatchObject([{ extensions: UNAVAILABLE }]);
    expect(JSON.stringify(errors)).not.toMatch(cause);
    await until(() => cause.test(server.output.stderr));
    expect(await loadsOn(server)).toEqual({ A: 0, B: 0 });

    await mend();
    const answer = await send("T1");
    expect(answer).toEqual({ id: 1, clerkId: "A" });
    expect((await checkBooks(store, [server], [["T1", answer]])).size).toBe(1);
  },
);

(DATABASES.includes("postgres") ? describe : describe.skip)("on postgres", () => {
  test("a server that is cut off says so, and catches up when the database is back", async () => {
    const { proxy, db, store, server } = await siteBehindProxy(CLERKS);
    proxy.cut();
    expect(await resolve(server, { task: { id: "T2" } })).toEqual(UNAVAILABLE);
    await expect(loadsOn(server)).rejects.toThrow("UNAVAILABLE");
    expect(await readiness(server)).toBe(503);
    const missed = await resolve(await serve(db), { task: { id: "T1" } });

    proxy.mend();
    await until(async () => (await readiness(server)) === 200);
    const answer = await resolve(server, { task: { id: "T2" } });
    expect(answer).toEqual({ id: 2, clerkId: "B" });
    await checkBooks(store, [server], Object.entries({ T1: missed, T2: answer }));
  });

  test("a commit of unknown fate is not doubled by a retry with its task id or key", async () => {
    const { proxy, store, server } = await siteBehindProxy(CLERKS);
    const stored = async () => (await checkBooks(store, [server], [])).size;
    let count = 0;
    for (const when of ["before", "after"] as const) {
      for (const request of [{ task: { id: when } }, { task: {}, key: when }]) {
        proxy.cutAtCommit(when);
        expect(await resolve(server, request)).toEqual(UNAVAILABLE);
        expect(await stored()).toBe(when === "after" ? count + 1 : count);
        expect(await resolve(server, request)).toMatchObject({ id: ++count });
        expect(await stored()).toBe(count);
      }
    }
  });

  test("connections that are cut again and again under load lose and double nothing", async () => {
    const { proxy, store, server } = await siteBehindProxy(CLERKS);
    const answers = new Map();
    await concurrently(30, range(600), async (n) => {
      if (n % 100 === 25) proxy.cutAtCommit("after");
      if (n % 100 === 75) {
        proxy.cut();
        proxy.mend();
      }
      answers.set(`T${n}`, await insist(() => server, { task: { id: `T${n}` } }));
    });
    expect((await checkBooks(store, [server], answers)).size).toBe(600);
    await until(() => server.output.stderr.includes("UNAVAILABLE"));
  });
});
