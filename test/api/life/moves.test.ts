// Moving and correcting tasks, as a help desk does.
import { DATABASES } from "../../support/databases";
import { ANYONE, DAY, openDesk, OWN_DEPARTMENT } from "./desk";

const only = (id) => ({ clerk: { id } });
const STICKY = { sticky: { otherwise: ANYONE } };
const [A, B, C] = ["A", "B", "C"].map((id) => ({ id }));

describe("handing a task over", () => {
  test("a screen that is out of date cannot complete it", async () => {
    const desk = await openDesk("sqlite", [A, B]);
    await desk.resolve("T");
    await desk.send("assignTask", { id: "T", clerkId: "B" });
    await desk.refuses("completeTask", { id: "T", clerkId: "A" }, "CONFLICT", '"A" does not have');
    expect(await desk.story("T")).toEqual(["TASK_ASSIGNED A", "TASK_ASSIGNED B from A"]);
    await desk.send("completeTask", { id: "T", clerkId: "B" });
    await desk.refuses("completeTask", { id: "T", clerkId: "A" }, "CONFLICT", "is COMPLETED");
  });

  test("a late retry with its version does not undo a later move", async () => {
    const desk = await openDesk("sqlite", [A, B, C]);
    await desk.resolve("T");
    const first = { id: "T", input: only("B"), ifVersion: (await desk.task("T")).version };
    await desk.send("reassignTask", first);
    await desk.send("reassignTask", { id: "T", input: only("C") });
    await desk.refuses("reassignTask", first, "CONFLICT", "at version 3, not 1");
    expect(await desk.states("T")).toEqual(["ASSIGNED C"]);
  });

  test("excludeHolder passes over the holder who is the least loaded", async () => {
    const desk = await openDesk("sqlite", [A, B]);
    await desk.resolve("other", { cost: 5 }, only("B"));
    await desk.resolve("T");
    const { clerk } = await desk.send("reassignTask", { id: "T", excludeHolder: true });
    expect(clerk.id).toBe("B");
  });

  test.each(DATABASES)("on %s the holder is barred until another has had it", async (kind) => {
    const desk = await openDesk(kind, [A, { ...B, available: false }]);
    await desk.resolve("T");
    await desk.send("reassignTask", { id: "T", excludeHolder: true });
    await desk.restart();
    await desk.send("reassignTask", { id: "T" });
    expect((await desk.task("T")).whyWaiting.summary).toContain("1 passed this task on");
    await desk.send("setAvailability", { clerkId: "B", available: true });
    expect(await desk.states("T")).toEqual(["ASSIGNED B"]);
    await desk.send("removeClerk", { id: "B" });
    expect(await desk.states("T")).toEqual(["ASSIGNED A"]);
  });

  test("a repeat with `exclude` does not move the task on", async () => {
    const desk = await openDesk("sqlite", [A, B, C]);
    await desk.resolve("T", {}, { match: { pick: { roundRobin: {} } } });
    const first = await desk.send("reassignTask", { id: "T", exclude: ["A"] });
    expect(first.clerk.id).toBe("B");
    expect(await desk.send("reassignTask", { id: "T", exclude: ["A"] })).toEqual(first);
  });

  test("with other facts, its department and its queue follow", async () => {
    const desk = await openDesk("sqlite", [
      { id: "A", departments: ["Billing"] },
      { id: "B", departments: ["Network"], available: false },
    ]);
    await desk.resolve("T", { department: "Billing" }, OWN_DEPARTMENT);
    await desk.send("reassignTask", { id: "T", changes: { department: "Network" } });
    const { task } = await desk.server.data(`{ task(id: "T") {
      status department effectiveDepartment whyWaiting { summary } } }`);
    expect(task).toEqual({
      status: "QUEUED",
      department: "Network",
      effectiveDepartment: "Network",
      whyWaiting: { summary: expect.stringContaining("Network") },
    });
    await desk.send("setAvailability", { clerkId: "B", available: true });
    expect(await desk.story("T")).toEqual([
      "TASK_ASSIGNED A",
      "TASK_UPDATED A",
      "TASK_QUEUED from A",
      "TASK_ASSIGNED B",
    ]);
  });

  test("by hand passes capacity and calendar, and leaves the task its strategy", async () => {
    const shifts = [{ days: ["SUNDAY"], from: "09:00", to: "10:00" }];
    const desk = await openDesk("sqlite", [{ ...A, capacity: 0, shifts }, B]);
    await desk.resolve("T", { acceptWithinSeconds: 60 });
    const given = await desk.send("assignTask", { id: "T", clerkId: "A" });
    expect(given).toMatchObject({ strategy: "byHand", task: { status: "ASSIGNED" } });
    expect(given.explanation.summary).toBe("A was given the task by hand.");
    expect([(await desk.clerk("A")).load, (await desk.clerk("B")).load]).toEqual([1, 0]);
    await desk.send("removeClerk", { id: "A" });
    expect(await desk.states("T")).toEqual(["OFFERED B"]);
  });

  test("by hand passes an earlier refusal", async () => {
    const desk = await openDesk("sqlite", [A]);
    await desk.resolve("T", { acceptWithinSeconds: 60 });
    await desk.send("declineTask", { id: "T", clerkId: "A" });
    await desk.send("assignTask", { id: "T", clerkId: "A" });
    expect(await desk.states("T")).toEqual(["ASSIGNED A"]);
  });

  test("a ticket is brought in with its clerk and its age", async () => {
    const desk = await openDesk("sqlite", [{ ...A, capacity: 0 }, B]);
    const createdAt = desk.in(-DAY);
    await desk.resolve("T", { createdAt, acceptWithinSeconds: 60 }, ANYONE, { assignTo: "A" });
    expect(await desk.task("T")).toMatchObject({ createdAt, assignedAt: desk.in(0), clerk: A });
    await desk.send("setAvailability", { clerkId: "A", available: false, releaseTasks: true });
    expect(await desk.story("T")).toEqual(["TASK_ASSIGNED A", "TASK_OFFERED B from A"]);
  });
});

describe("a sticky key follows its task to B", () => {
  const reassign = (desk, more = {}) =>
    desk.send("reassignTask", { id: "T", input: only("B"), ...more });
  const ROUTES = {
    "by hand": (desk) => desk.send("assignTask", { id: "T", clerkId: "B" }),
    "without its holder": (desk) => desk.send("reassignTask", { id: "T", excludeHolder: true }),
    "by another strategy": reassign,
    async "by another strategy, after a wait and a restart"(desk) {
      await desk.clerks({ id: "B", available: false });
      await reassign(desk);
      await desk.restart();
      await desk.clerks({ id: "B", available: true });
    },
    async "by another strategy, once the offer is accepted"(desk) {
      await reassign(desk, { changes: { acceptWithinSeconds: 60 } });
      expect((await desk.resolve("early", { accountId: "acme" }, STICKY)).clerk.id).toBe("A");
      await desk.send("cancelTask", { id: "early" });
      await desk.send("acceptTask", { id: "T", clerkId: "B" });
    },
  };

  test.each(Object.keys(ROUTES))("%s", async (route) => {
    const desk = await openDesk(route.includes("restart") ? DATABASES.at(-1) : "sqlite", [A, B]);
    expect((await desk.resolve("T", { accountId: "acme" }, STICKY)).clerk.id).toBe("A");
    await ROUTES[route](desk);
    expect((await desk.resolve("next", { accountId: "acme" }, STICKY)).clerk.id).toBe("B");
  });
});

test("a task that has left an account does not take its sticky key along", async () => {
  const desk = await openDesk("sqlite", [A, B]);
  await desk.resolve("T", { accountId: "acme" }, STICKY);
  await desk.send("holdTask", { id: "T" });
  await desk.send("updateTask", { id: "T", changes: { accountId: "bolt" } });
  await desk.resolve("U", { accountId: "acme" }, STICKY, { assignTo: "B" });
  await desk.send("resumeTask", { id: "T" });
  expect((await desk.resolve("V", { accountId: "acme" }, STICKY)).clerk.id).toBe("B");
  expect((await desk.resolve("W", { accountId: "bolt" }, STICKY)).clerk.id).toBe("A");
});

describe("correcting a task", () => {
  test("keeps a field that is left out, and resets one that is null", async () => {
    const desk = await openDesk("sqlite", [A]);
    await desk.resolve("T", { title: "Old", language: "da", priority: 3, dueAt: desk.in(60) });
    const changes = { title: "New", country: "Denmark", priority: null, dueAt: null };
    expect(await desk.send("updateTask", { id: "T", changes })).toMatchObject({
      ...{ title: "New", language: "da", country: "DK", priority: 0, dueAt: null },
      ...{ version: 2, clerk: A },
    });
  });

  test("moves it up the queue by priority, then due time, then age", async () => {
    const desk = await openDesk("sqlite", [{ ...A, available: false }]);
    const createdAt = desk.in(0);
    for (const id of ["plain", "due", "sooner", "raised"]) {
      await desk.resolve(id, { dueAt: id === "plain" ? null : desk.in(DAY) });
    }
    await desk.wait(60);
    await desk.resolve("old", { createdAt: desk.in(-DAY) });
    await desk.send("updateTask", { id: "sooner", changes: { dueAt: desk.in(600) } });
    const raised = await desk.send("updateTask", { id: "raised", changes: { priority: 1 } });
    expect(raised.createdAt).toBe(createdAt);
    const after = await desk.send("lastEventId");
    await desk.send("setAvailability", { clerkId: "A", available: true });
    const served = (await desk.send("events", { after })).map(({ task }) => task.id);
    expect(served).toEqual(["raised", "sooner", "due", "old", "plain"]);
  });

  test("plans a waiting task again, and leaves an assigned one with its clerk", async () => {
    const desk = await openDesk("sqlite", [{ ...A, departments: ["Network"] }]);
    await desk.resolve("T", { department: "Billing" }, OWN_DEPARTMENT);
    const move = (department) => desk.send("updateTask", { id: "T", changes: { department } });
    expect(await move("Network")).toMatchObject({ status: "ASSIGNED", clerk: A });
    expect(await move("Billing")).toMatchObject({ status: "ASSIGNED", clerk: A });
    expect((await desk.task("T")).whyWaiting).toBeNull();
  });

  test("makes its clerk's load follow its cost", async () => {
    const desk = await openDesk("sqlite", [{ ...A, capacity: 2 }]);
    await desk.resolve("T");
    await desk.send("updateTask", { id: "T", changes: { cost: 5 } });
    expect(await desk.clerk("A")).toMatchObject({ load: 5, status: "AT_CAPACITY" });
    await desk.resolve("U");
    await desk.send("updateTask", { id: "T", changes: { cost: null } });
    expect(await desk.states("T", "U")).toEqual(["ASSIGNED A", "ASSIGNED A"]);
  });

  test("a given age counts for `waited`", async () => {
    const desk = await openDesk("sqlite", [A, B]);
    const cases = [{ when: { waited: { seconds: 300 } }, then: only("B") }];
    const input = { rules: { cases, otherwise: only("A") } };
    expect((await desk.resolve("T", { createdAt: desk.in(-300) }, input)).clerk.id).toBe("B");
  });
});
