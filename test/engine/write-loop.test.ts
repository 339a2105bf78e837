import { LIMITS } from "../../src/model/limits";
import { DATABASES } from "../support/databases";
import {
  ANYONE,
  BILLING,
  billing,
  breakCommits,
  commits,
  inTurn,
  only,
  openOffice,
  range,
  refusal,
  states,
  story,
} from "./helpers";

const IN_TURN = { match: { pick: { roundRobin: {} } } };
const ABC = [{ id: "A", weight: 3 }, { id: "B", weight: 2 }, { id: "C" }];

describe.each(DATABASES)("on %s", (kind) => {
  test("concurrent requests share a commit, and take no more statements than two", async () => {
    let statements = 0;
    const office = await openOffice(kind, ABC, { onStatement: () => statements++ });
    async function costOf(count) {
      const before = await commits(office);
      statements = 0;
      await Promise.all(range(count).map((n) => office.resolve(IN_TURN, { id: `${count}-${n}` })));
      return { statements, commits: (await commits(office)) - before };
    }
    await costOf(1); // The first also loads the rotation's shared state.
    const two = await costOf(2);
    expect(two.commits).toBe(1);
    expect(await costOf(100)).toEqual(two);
  });

  test("a request that fails halfway is undone, and spares the others in its commit", async () => {
    const office = await openOffice(kind, [{ id: "A", capacity: 1 }, { id: "B" }]);
    const { resolution } = await office.resolve(only("A"), { id: "held" });
    await office.resolve(only("A"), { id: "waiting" });
    await office.resolve(only("B"), { id: "before" });
    await office.engine.reportOutcome(resolution.id, { success: true, rating: 5 });
    const before = await commits(office);
    const results = await Promise.allSettled([
      office.engine.completeTask("before"),
      // The task is completed and its clerk freed before the second outcome is refused.
      office.engine.completeTask("held", { success: false, rating: 1 }),
      office.resolve(only("B"), { id: "after" }),
    ]);
    expect(results.map(({ status }) => status)).toEqual(["fulfilled", "rejected", "fulfilled"]);
    expect(await commits(office)).toBe(before + 1);
    expect(await states(office, "before", "held", "waiting", "after")).toEqual([
      "COMPLETED B",
      "ASSIGNED A",
      "QUEUED",
      "ASSIGNED B",
    ]);
    expect(await office.load("A")).toBe(1);
    expect((await office.events()).map(({ id }) => id)).toEqual([1, 2, 3, 4, 5]);
  });

  test("a failed commit fails all its requests, and leaves nothing in memory", async () => {
    const office = await openOffice(kind, [billing("A", { capacity: 1 }), { id: "B" }]);
    for (const id of ["held", "waiting"]) await office.resolve(BILLING, { id });
    const roster = () => office.engine.listClerks({ first: Infinity });
    const before = await roster();
    const mend = await breakCommits(office.engine.store, office.options.db);
    const results = await Promise.allSettled([
      office.engine.completeTask("held"),
      office.clerks(billing("C")),
      office.engine.removeClerk("A"),
      office.resolve(IN_TURN, { id: "new" }, "K"),
      office.resolve(only("nobody"), {}),
    ]);
    for (const result of results) expect(result).toMatchObject({ reason: refusal("UNAVAILABLE") });
    expect(await roster()).toEqual(before);
    expect(office.engine.queueStats().depth).toBe(1);

    await mend();
    await office.engine.completeTask("held");
    expect(await states(office, "waiting")).toEqual(["ASSIGNED A"]);
    expect((await office.resolve(IN_TURN, { id: "new" }, "K")).resolution.id).toBe(4);
  });

  test("what fell due during a failed commit is done by the next", async () => {
    const office = await openOffice(kind, ABC);
    await office.resolve(ANYONE, { id: "T", acceptWithinSeconds: 60 });
    const mend = await breakCommits(office.engine.store, office.options.db);
    await expect(office.wait(60)).rejects.toMatchObject(refusal("UNAVAILABLE"));
    await mend();
    await office.wait(0);
    expect(await story(office, "T")).toEqual([
      "TASK_OFFERED A",
      "OFFER_EXPIRED A",
      "TASK_OFFERED B",
    ]);
  });

  test("a read never sees a commit that then fails", async () => {
    const reads = [];
    let office = undefined;
    const onStatement = (sql) => office && sql.startsWith("insert") && reads.push(office.load("A"));
    office = await openOffice(kind, ABC, { onStatement });
    await breakCommits(office.engine.store, office.options.db);
    await expect(office.resolve(only("A"), {})).rejects.toMatchObject(refusal("UNAVAILABLE"));
    expect(new Set(await Promise.all(reads))).toEqual(new Set([0]));
  });

  test.each(["roundRobin", "weighted", "longestIdle", "leastLoaded"])(
    "%s goes on where it was, after a restart and on another server",
    async (picker) => {
      const input = { match: { pick: { [picker]: {} } } };
      const unbroken = await inTurn(await openOffice(kind, ABC), 8, input);
      const office = await openOffice(kind, ABC);
      const other = await office.another();
      const clerks = await inTurn(office, 2, input);
      await office.restart();
      for (const server of [office, other, office])
        clerks.push(...(await inTurn(server, 2, input)));
      expect(clerks).toEqual(unbroken);
      expect(new Set(clerks).size).toBe(3);
    },
  );

  test("a preview and a dry run change nothing", async () => {
    const office = await openOffice(kind, ABC);
    await office.resolve(BILLING, { id: "T" });
    const before = await commits(office);
    await office.preview(IN_TURN, {});
    await office.engine.upsertClerks([billing("A")], { dryRun: true });
    await office.engine.upsertAccounts([{ id: "acme" }], { dryRun: true });
    await office.engine.settle();
    expect(await commits(office)).toBe(before);
    expect(await office.who(IN_TURN)).toBe("A");
  });

  test("closing finishes the writes that were accepted, and refuses later ones", async () => {
    const office = await openOffice(kind, ABC);
    await office.resolve(ANYONE, { id: "T" });
    const [accepted, closed] = [office.engine.completeTask("T"), office.engine.close()];
    await expect(office.engine.cancelTask("T")).rejects.toMatchObject(refusal("UNAVAILABLE"));
    await Promise.all([accepted, closed]);
    await office.start();
    expect(await states(office, "T")).toEqual(["COMPLETED A"]);
  });

  test("a listener that throws does not stop the loop", async () => {
    const fault = new Error("The listener failed.");
    const onResolution = () => {
      throw fault;
    };
    const office = await openOffice(kind, ABC, { onResolution });
    expect(await inTurn(office, 2, IN_TURN)).toEqual(["A", "B"]);
    expect(office.errors).toEqual([fault, fault]);
  });

  test("as many writes as the limit may wait, and one more is refused", async () => {
    const office = await openOffice(kind, ABC);
    await office.resolve(ANYONE, { id: "T" });
    const accepted = range(LIMITS.waitingWrites).map(() => office.engine.cancelTask("T"));
    await expect(office.engine.cancelTask("T")).rejects.toMatchObject(refusal("LIMIT_EXCEEDED"));
    await Promise.all(accepted);
    expect(await story(office, "T")).toEqual(["TASK_ASSIGNED A", "TASK_CANCELLED A"]);
  });
});
