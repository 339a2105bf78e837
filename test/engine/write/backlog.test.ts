// One change that frees more waiting tasks than one commit gives out.
import { TASKS_PER_PASS } from "../../../src/engine/write/backlog";
import { BatchMode } from "../../../src/engine/requests";
import { DATABASES } from "../../support/databases";
import {
  BILLING,
  billing,
  breakCommits,
  only,
  openOffice,
  range,
  SALES,
  states,
  story,
  tally,
} from "../helpers";

const WAITING = 2 * TASKS_PER_PASS + 100;
const IDS = range(WAITING).map((n) => `t${n}`);

describe.each(DATABASES)("a backlog on %s", (kind) => {
  /** Ann is signed out, and billing's tasks wait for her. `whenBegun` runs after the first commit. */
  async function openDesk(capacity, input = BILLING) {
    let onFirst;
    const sales = ["Sam", "Sue"].map((id) => ({ id, departments: ["sales"], capacity: 5 }));
    const office = await openOffice(
      kind,
      [billing("Ann", { capacity, available: false }), ...sales],
      {
        onResolution: ({ taskId, clerkId }) => taskId === "t0" && clerkId && onFirst?.(),
      },
    );
    await office.savePolicy("desk", { department: { department: "closed" } });
    for (const part of [IDS.slice(0, 1000), IDS.slice(1000)]) {
      await office.batch(
        input,
        part.map((id) => ({ id })),
        BatchMode.IN_ORDER,
      );
    }
    return {
      office,
      signIn: () => office.clerks({ id: "Ann", available: true }),
      whenBegun: (work) => new Promise((resolve) => (onFirst = () => resolve(work()))),
      assigned: async () =>
        (await office.events()).filter((it) => it.type === "TASK_ASSIGNED").map((it) => it.taskId),
    };
  }

  test("lets other requests commit, and is gone when its cause is answered", async () => {
    const { office, signIn, whenBegun, assigned } = await openDesk(WAITING);
    const other = whenBegun(() => office.who(SALES, { id: "other" }));
    await signIn();
    expect(office.engine.queueStats().depth).toBe(0);
    expect(await other).toBe("Sam");
    const order = await assigned();
    expect(order.indexOf("other")).toBe(2 * TASKS_PER_PASS);
    expect(order.filter((it) => it !== "other")).toEqual(IDS);
  });

  test("is gone when the policy that freed it is saved", async () => {
    const { office, signIn, whenBegun, assigned } = await openDesk(null, {
      policy: { name: "desk" },
    });
    await signIn();
    const other = whenBegun(() => office.who(BILLING, { id: "other" }));
    await office.savePolicy("desk", BILLING);
    expect(await office.load("Ann")).toBe(WAITING + 1);
    // She has no limit, so the new task took nothing from those who waited.
    expect(await other).toBe("Ann");
    expect((await assigned()).at(-1)).toBe(IDS.at(-1));
  });

  test("is not overtaken by a new, resumed or reassigned task", async () => {
    const { office, signIn, whenBegun } = await openDesk(WAITING + 1);
    await office.engine.resolve({
      input: office.choice(BILLING),
      task: { id: "held" },
      assignTo: "Ann",
    });
    await office.engine.holdTask("held");
    await office.resolve(SALES, { id: "moved" });
    const others = whenBegun(() =>
      Promise.all([
        office.engine.resumeTask("held"),
        office.resolve(BILLING, { id: "new" }),
        office.batch(BILLING, [{ id: "batched" }]),
        office.reassign("moved", BILLING),
      ]),
    );
    await signIn();
    await others;
    expect(await states(office, IDS.at(-1))).toEqual(["ASSIGNED Ann"]);
    // She has room for one more.
    expect(tally(await states(office, "held", "new", "batched", "moved"))).toEqual({
      "ASSIGNED Ann": 1,
      QUEUED: 3,
    });
    expect(await story(office, "new")).toHaveLength(1);
  });

  test("keeps a task that is declined meanwhile ahead of new ones", async () => {
    const { office, signIn, whenBegun } = await openDesk(WAITING);
    await office.resolve(SALES, { id: "offer", acceptWithinSeconds: 60 });
    await office.clerks({ id: "Sue", capacity: 1 });
    const declined = whenBegun(async () => {
      await office.engine.declineTask("offer", "Sam");
      await office.resolve(only("Sue"), { id: "new" });
    });
    await signIn();
    await declined;
    expect(await states(office, "offer", "new")).toEqual(["OFFERED Sue", "QUEUED"]);
  });

  test("keeps its cause and its tasks if a later commit fails", async () => {
    const { office, signIn, whenBegun, assigned } = await openDesk(WAITING);
    const broken = whenBegun(() => breakCommits(office.engine.store, office.options.db));
    await signIn();
    expect(await office.load("Ann")).toBe(TASKS_PER_PASS);
    await (
      await broken
    )();
    await office.wait(0);
    expect(await assigned()).toEqual(IDS);
  });

  test("is not made of the tasks that a command itself routes again", async () => {
    const { office, signIn } = await openDesk(WAITING);
    await signIn();
    await office.clerks(billing("Bob"));
    await office.engine.removeClerk("Ann");
    expect(await story(office, IDS.at(-1))).toEqual([
      "TASK_QUEUED",
      "TASK_ASSIGNED Ann",
      "TASK_ASSIGNED Bob from Ann",
    ]);
  });
});
