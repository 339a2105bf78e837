// These tests sit out real time-outs, so they all run at once.
import { DATABASES } from "../support/databases";
import { until } from "../support/http";
import { checkBooks } from "./books";
import {
  closeSites,
  insist,
  loadsOn,
  openSite,
  resolve,
  serve,
  siteBehindProxy,
  TRAPS,
} from "./site";

const CLERKS = [
  { id: "A", capacity: 200 },
  { id: "B", capacity: 200 },
];
const UNAVAILABLE = { code: "UNAVAILABLE" };
const withPostgres = DATABASES.includes("postgres") ? test.concurrent : test.skip;

describe("when a peer stops answering", () => {
  // Jest runs no afterEach for a concurrent test.
  afterAll(closeSites);

  withPostgres("connections that fall silent are given up and replaced", async () => {
    const { proxy, store, server } = await siteBehindProxy(CLERKS);
    proxy.silence();
    expect(await resolve(server, { task: { id: "T" } })).toEqual(UNAVAILABLE);
    const answer = await insist(() => server, { task: { id: "T" } });
    await checkBooks(store, [server], [["T", answer]]);
  });

  withPostgres(
    "a server that falls silent halfway through a statement loses the write lock",
    async () => {
      const { proxy, db, store, server } = await siteBehindProxy(CLERKS);
      const other = await serve(db);
      proxy.stallAt("stalled");
      const stalled = resolve(server, { task: { id: "stalled" } });
      await until(() => proxy.hasStalled);
      // PostgreSQL's own time-out does not cover this, so the first to wait in vain steps in.
      await resolve(other, { task: { id: "T" } });
      const answer = await resolve(other, { task: { id: "T" } });
      expect([answer, await stalled]).toEqual([{ id: 1, clerkId: "A" }, UNAVAILABLE]);
      await checkBooks(store, [server, other], [["T", answer]]);
    },
  );

  withPostgres("silent connections do not keep a server from stopping", async () => {
    const { proxy, server } = await siteBehindProxy(CLERKS);
    proxy.silence();
    expect(await server.stop()).toMatchObject({ code: 0 });
  });

  /** The frozen server has given A's last room to the task "frozen", but has not committed that. */
  async function frozenSite(kind) {
    const { db, store, server: frozen } = await openSite(kind, [{ id: "A", capacity: 1 }], TRAPS);
    const other = await serve(db);
    const stuck = resolve(frozen, { task: { id: "frozen" }, picker: "freezing" });
    await until(() => frozen.output.stdout.includes("frozen\n"));
    return { store, frozen, other, stuck };
  }

  withPostgres(
    "a frozen server loses the write lock on postgres, and cannot commit its stale decision when it wakes",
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

  test.concurrent(
    "a frozen server keeps the write lock on sqlite: the others read, refuse to write, and go on when it wakes",
    async () => {
      const { store, frozen, other, stuck } = await frozenSite("sqlite");
      const refused = resolve(other, { task: { id: "T" } });
      expect(await Promise.race([loadsOn(other), refused])).toEqual({ A: 0 });
      expect(await refused).toEqual({ code: "UNAVAILABLE" });
      frozen.child.kill("SIGCONT");
      const answers = { frozen: await stuck, T: await resolve(other, { task: { id: "T" } }) };
      expect(answers).toEqual({ frozen: { id: 1, clerkId: "A" }, T: { id: 2, clerkId: null } });
      await checkBooks(store, [frozen, other], Object.entries(answers));
    },
  );

  test.concurrent.each(DATABASES)(
    "a frozen server gives the write lock up on %s when it is killed",
    async (kind) => {
      const { store, frozen, other, stuck } = await frozenSite(kind);
      const waiting = resolve(other, { task: { id: "T" } });
      await frozen.stop("SIGKILL");
      expect([await stuck, await waiting]).toEqual([
        { code: "NO_ANSWER" },
        { id: 1, clerkId: "A" },
      ]);
      expect((await checkBooks(store, [other], [["T", await waiting]])).size).toBe(1);
    },
  );
});
