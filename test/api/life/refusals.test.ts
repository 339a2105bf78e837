// What each operation does in each status, when it is sent twice, and with bad input.
import { DATABASES } from "../../support/databases";
import { ANYONE, DAY, openDesk, OWN_DEPARTMENT } from "./desk";

const CLERKS = [{ id: "Ada" }, { id: "Bo", available: false }];

/** The moves that bring a new offer to each status. */
const REACH = {
  QUEUED: ["declineTask"],
  OFFERED: [],
  ASSIGNED: ["acceptTask"],
  ON_HOLD: ["acceptTask", "holdTask"],
  COMPLETED: ["acceptTask", "completeTask"],
  CANCELLED: ["acceptTask", "cancelTask"],
};
const OPEN = ["QUEUED", "OFFERED", "ASSIGNED", "ON_HOLD"];
const from = (statuses, to?) => Object.fromEntries(statuses.map((it) => [it, to ?? it]));

/** Where each move leads from each status that allows it. */
const MOVES = {
  updateTask: { args: { changes: { priority: 1 } }, to: from(OPEN) },
  assignTask: { args: { clerkId: "Bo" }, to: from(OPEN, "ASSIGNED") },
  reassignTask: { to: { QUEUED: "QUEUED", OFFERED: "OFFERED", ASSIGNED: "OFFERED" } },
  holdTask: { to: from(OPEN, "ON_HOLD") },
  resumeTask: { to: { ON_HOLD: "ASSIGNED" }, isOnceOnly: true },
  reopenTask: { to: from(["COMPLETED", "CANCELLED"], "ASSIGNED"), isOnceOnly: true },
  completeTask: { to: from(["ASSIGNED", "ON_HOLD", "COMPLETED"], "COMPLETED") },
  cancelTask: { to: from([...OPEN, "CANCELLED"], "CANCELLED") },
};

test.each(Object.keys(MOVES))(
  "%s in each status, twice, and with a stale version",
  async (move) => {
    const desk = await openDesk("sqlite", CLERKS);
    const { args, to, isOnceOnly } = MOVES[move];
    for (const [status, steps] of Object.entries(REACH)) {
      const request = { id: status, ...args };
      await desk.resolve(status, { acceptWithinSeconds: 60 });
      for (const step of steps) await desk.send(step, { id: status, clerkId: "Ada" });
      const { version } = await desk.task(status);
      await desk.refuses(move, { ...request, ifVersion: version - 1 }, "CONFLICT", "version");
      if (!to[status]) {
        await desk.refuses(move, request, "CONFLICT", `is ${status}, so`);
        continue;
      }
      const answer = await desk.send(move, { ...request, ifVersion: version });
      const after = await desk.task(status);
      const hadEnded = status === to[status] && !OPEN.includes(status);
      const isUnchanged = hadEnded || (status === "ON_HOLD" && move === "holdTask");
      expect([after.status, after.version > version]).toEqual([to[status], !isUnchanged]);

      const revision = await desk.revision();
      if (isOnceOnly) await desk.refuses(move, request, "CONFLICT", `is ${after.status}`);
      else
        expect([await desk.send(move, request), await desk.revision()]).toEqual([answer, revision]);
    }
  },
);

test.each(DATABASES)("on %s an unknown task or clerk gets a suggestion", async (kind) => {
  const desk = await openDesk(kind, CLERKS);
  await desk.resolve("Ticket-41");
  for (const [move, { args }] of Object.entries(MOVES)) {
    await desk.refuses(move, { id: "ticket-41", ...args }, "NOT_FOUND", 'mean "Ticket-41"?');
  }
  const id = "Ticket-41";
  for (const [field, args] of Object.entries({
    assignTask: { id, clerkId: "ada" },
    completeTask: { id, clerkId: "ada" },
    reassignTask: { id, exclude: ["ada"], changes: { cost: 2 } },
    resolve: { input: ANYONE, task: { id: "new" }, assignTo: "ada" },
  })) {
    await desk.refuses(field, args, "NOT_FOUND", 'mean "Ada"?');
  }
  const { explanation } = await desk.send("preview", { input: { clerk: { id: "ada" } } });
  expect(explanation.summary).toContain('mean "Ada"?');
});

test("bad values are refused, each with its path", async () => {
  const desk = await openDesk("sqlite", CLERKS);
  await desk.resolve("T", { department: "Billing" }, ANYONE);
  const [id, input, late] = ["T", ANYONE, { createdAt: desk.in(61) }];
  const absence = (from, to) => ({ absence: { from, to } });
  for (const [field, args, path] of [
    ["resolve", { input, task: late }, "task.createdAt"],
    ["resolveBatch", { input, tasks: [{}, late] }, "tasks.1.createdAt"],
    ["resolve", { input, assignTo: "Ada" }, "assignTo"],
    ["resolve", { input, task: {}, assignTo: "" }, "assignTo"],
    ["updateTask", { id, changes: { cost: 0 } }, "changes.cost"],
    ["updateTask", { id, changes: { country: "Denmrk" } }, "changes.country"],
    ["updateTask", { id, changes: { title: "a\0b" } }, "changes.title"],
    ["assignTask", { id, clerkId: "a\0b" }, "clerkId"],
    ["reassignTask", { id, changes: { department: " " } }, "changes.department"],
    [
      "reassignTask",
      { id, input: OWN_DEPARTMENT, changes: { department: null } },
      "input.department.department",
    ],
    ["holdTask", { id, until: "tomorrow" }, "until"],
    ["addAbsence", absence("2027-02-30", "2027-03-01"), "absence.from"],
    ["addAbsence", absence("2027-03-01T13:00", "2027-03-01T13:00"), "absence.to"],
    ["upsertClerks", { clerks: [{ id: "Ada", wrapUpSeconds: -1 }] }, "clerks.0.wrapUpSeconds"],
    ["upsertClerks", { clerks: [{ id: "Ada", maxMissedOffers: 0 }] }, "clerks.0.maxMissedOffers"],
  ]) {
    const { issues } = await desk.refuses(field, args, "BAD_USER_INPUT");
    expect(issues?.map((it) => it.path.join("."))).toEqual([path]);
  }
  expect((await desk.resolve("U", { createdAt: desk.in(60) })).clerk.id).toBe("Ada");
});

test("an outcome for a held task that no one had does not complete it", async () => {
  const desk = await openDesk("sqlite");
  await desk.resolve("T");
  await desk.send("holdTask", { id: "T" });
  await desk.refuses("completeTask", { id: "T", outcome: {} }, "CONFLICT", "has no clerk");
  expect(await desk.send("completeTask", { id: "T" })).toMatchObject({ status: "COMPLETED" });
});

describe.each(DATABASES)("on %s a repeat of the first resolve", (kind) => {
  test.each(["by its strategy", "by hand"])("%s gets its first answer, always", async (way) => {
    const desk = await openDesk(kind, CLERKS);
    const facts = { title: "First", createdAt: desk.in(-DAY), dueAt: desk.in(DAY) };
    const more = { idempotencyKey: "key", assignTo: way === "by hand" ? "Ada" : null };
    const first = await desk.resolve("T", facts, ANYONE, more);
    for (const [move, args] of [
      ["updateTask", { changes: { title: "Second", dueAt: null } }],
      ["reassignTask", { input: { clerk: { id: "Ada" } }, changes: { cost: 2 } }],
      ["holdTask"],
      ["assignTask", { clerkId: "Bo" }],
      ["completeTask"],
      ["reopenTask"],
    ]) {
      await desk.send(move, { id: "T", ...args });
      const [task, revision] = [await desk.task("T"), await desk.revision()];
      for (const idempotencyKey of ["key", null]) {
        const again = await desk.resolve("T", facts, ANYONE, { ...more, idempotencyKey });
        expect(again).toEqual({ ...first, task: { id: "T", status: task.status } });
      }
      expect(await desk.revision()).toBe(revision);
    }
    const sent = { input: ANYONE, task: { id: "T", ...facts }, assignTo: more.assignTo };
    for (const other of [
      { task: { ...sent.task, title: "Second", dueAt: null, cost: 2 } },
      { task: { ...sent.task, createdAt: null } },
      { assignTo: "Bo" },
    ]) {
      await desk.refuses("resolve", { ...sent, ...other }, "CONFLICT", "other content");
    }
  });
});
