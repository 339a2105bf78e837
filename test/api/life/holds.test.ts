// Putting tasks on hold, and bringing them back.
import { DATABASES } from "../../support/databases";
import { ANYONE, DAY, openDesk } from "./desk";

const only = (id) => ({ clerk: { id } });
const [A, B] = [{ id: "A" }, { id: "B" }];
const single = (clerk) => ({ ...clerk, capacity: 1 });

describe.each(DATABASES)("waiting for the customer, on %s", (kind) => {
  test("frees the clerk, and the task comes back to them by itself, once", async () => {
    const desk = await openDesk(kind, [single(A)]);
    await desk.resolve("T", { acceptWithinSeconds: 60 }, ANYONE, { assignTo: "A" });
    await desk.resolve("U");
    const until = desk.in(3 * DAY);
    expect(await desk.send("holdTask", { id: "T", until })).toMatchObject({ heldUntil: until });
    expect(await desk.states("T", "U")).toEqual(["ON_HOLD A", "ASSIGNED A"]);
    await desk.send("completeTask", { id: "U" });
    await desk.clerks({ id: "0" });

    await desk.restart();
    const other = await desk.another();
    await other.wait(3 * DAY - 1);
    expect(await desk.states("T")).toEqual(["ON_HOLD A"]);
    await Promise.all([other.wait(1), desk.wait(0)]);
    expect(await desk.story("T")).toEqual([
      "TASK_ASSIGNED A",
      "TASK_HELD A",
      "TASK_RESUMED A",
      "TASK_ASSIGNED A",
    ]);
    const { heldUntil, resolution } = await desk.task("T");
    expect([heldUntil, resolution.strategy]).toEqual([null, "lastHolder"]);
  });

  test("ends at start if its time passed while no server ran", async () => {
    const desk = await openDesk(kind, [single(A), B]);
    await desk.resolve("T");
    await desk.send("holdTask", { id: "T", until: desk.in(60) });
    await desk.resolve("U", {}, only("A"));
    await desk.restart(DAY);
    expect((await desk.story("T")).at(-1)).toBe("TASK_ASSIGNED B from A");
  });

  test("takes its end from the latest hold, whichever server heard of it", async () => {
    const desk = await openDesk(kind, [A]);
    const other = await desk.another();
    await desk.resolve("T");
    await desk.send("holdTask", { id: "T", until: desk.in(60) });
    await other.send("holdTask", { id: "T" });
    await desk.wait(DAY);
    expect(await desk.states("T")).toEqual(["ON_HOLD A"]);
    await other.send("holdTask", { id: "T", until: desk.in(60) });
    await desk.wait(60);
    expect(await desk.states("T")).toEqual(["ASSIGNED A"]);
  });

  test("a completed task reopens under its id, with its history and its age", async () => {
    const desk = await openDesk(kind, [A, B]);
    const createdAt = desk.in(0);
    await desk.resolve("T", {}, ANYONE, { assignTo: "B" });
    await desk.wait(60);
    const done = await desk.send("completeTask", { id: "T", outcome: { rating: 2 } });
    expect(done.endedAt).toBe(desk.in(0));
    await desk.wait(DAY);
    expect(await desk.send("reopenTask", { id: "T" })).toMatchObject({
      ...{ status: "ASSIGNED", clerk: B },
      ...{ createdAt, assignedAt: desk.in(0), endedAt: null },
    });
    await desk.send("completeTask", { id: "T", outcome: { rating: 5 } });
    const { nodes } = await desk.send("resolutions", { taskId: "T" });
    expect(nodes.map(({ outcome }) => outcome.rating)).toEqual([2, 5]);
  });
});

test("an offer that is held or cancelled was never its clerk's to get back", async () => {
  const desk = await openDesk("sqlite", [A]);
  await desk.resolve("T", { acceptWithinSeconds: 60 });
  await desk.send("holdTask", { id: "T" });
  await desk.wait(DAY);
  for (const move of ["resumeTask", "cancelTask", "reopenTask"]) await desk.send(move, { id: "T" });
  expect(await desk.story("T")).toEqual([
    ...["TASK_OFFERED A", "TASK_HELD from A", "TASK_RESUMED", "TASK_OFFERED A"],
    ...["TASK_CANCELLED A", "TASK_REOPENED A", "TASK_OFFERED A"],
  ]);
});

test("a held task whose clerk was removed resumes by its strategy", async () => {
  const desk = await openDesk("sqlite", [A, B]);
  await desk.resolve("T");
  await desk.send("holdTask", { id: "T" });
  await desk.send("removeClerk", { id: "A" });
  expect(await desk.states("T")).toEqual(["ON_HOLD A"]);
  expect(await desk.send("resumeTask", { id: "T" })).toMatchObject({ clerk: B });
});

test("a task does not go back to a clerk who has room, but too little for its cost", async () => {
  const desk = await openDesk("sqlite", [{ ...A, capacity: 2 }, B]);
  await desk.resolve("T", { cost: 2 });
  await desk.send("holdTask", { id: "T" });
  await desk.resolve("U", {}, only("A"));
  expect(await desk.send("resumeTask", { id: "T" })).toMatchObject({ clerk: B });
});

test("a hold that was to end in the past ends right away", async () => {
  const desk = await openDesk("sqlite", [A]);
  await desk.resolve("T");
  await desk.send("holdTask", { id: "T", until: desk.in(-60) });
  await desk.wait(0);
  expect((await desk.story("T")).slice(-2)).toEqual(["TASK_RESUMED A", "TASK_ASSIGNED A"]);
});
