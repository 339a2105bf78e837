// What subscribers, webhooks, metrics and retention make of holds, corrections and reopened tasks.
import { DATABASES } from "../../support/databases";
import { openReceiver, socketClient } from "../../support/events";
import { until } from "../../support/http";
import { ANYONE, DAY, openDesk } from "./desk";

const CLERKS = [{ id: "A" }, { id: "B" }];
const LIFE = [
  ...["TASK_ASSIGNED", "TASK_UPDATED", "TASK_HELD", "TASK_RESUMED", "TASK_ASSIGNED"],
  ...["TASK_ASSIGNED", "TASK_COMPLETED", "TASK_REOPENED", "TASK_ASSIGNED"],
];

async function live(desk) {
  await desk.resolve("T");
  await desk.send("updateTask", { id: "T", changes: { dueAt: "2027-02-01T13:00:00+01:00" } });
  await desk.send("holdTask", { id: "T", until: desk.in(60) });
  await desk.wait(60);
  await desk.send("assignTask", { id: "T", clerkId: "B" });
  await desk.send("completeTask", { id: "T" });
  await desk.send("reopenTask", { id: "T" });
}

test("subscribers and webhooks hear of each step, in order", async () => {
  const receiver = await openReceiver();
  const desk = await openDesk("sqlite", CLERKS, { webhooks: [receiver.url] });
  const { follow } = socketClient(desk.server.url);
  const all = follow('subscription { events(after: "0") { type } }');
  const ofA = follow('subscription { events(after: "0", clerkId: "A") { type } }');
  await live(desk);
  await until(() => all.events.length === 9 && ofA.events.length >= 6);
  await until(() => receiver.posts.length === 9);
  const types = (events) => events.map(({ type }) => type);
  expect([types(all.events), types(ofA.events)]).toEqual([LIFE, LIFE.slice(0, 6)]);
  const payloads = receiver.posts.map(({ payload }) => payload);
  expect(types(payloads)).toEqual(LIFE);
  expect(payloads[5].data).toMatchObject({ clerk: { id: "B" }, previousClerkId: "A" });
  expect(payloads[8].data.task).toMatchObject({ version: 9, dueAt: "2027-02-01T12:00:00.000Z" });
});

test("metrics count decisions by hand and to the last holder, and no held task as waiting", async () => {
  const desk = await openDesk("sqlite", CLERKS);
  const metrics = async () => (await fetch(`${desk.server.url}/metrics`)).text();
  const decisions = (name, count) =>
    `allot_decisions_total{strategy="${name}",result="found"} ${count}\n`;
  expect(await metrics()).toContain(decisions("byHand", 0));
  await live(desk);
  const nobody = { clerk: { id: "nobody" } };
  await desk.resolve("held", { createdAt: desk.in(-DAY) }, nobody);
  await desk.resolve("waits", { createdAt: desk.in(-600) }, nobody);
  await desk.send("holdTask", { id: "held", until: desk.in(60) });
  const text = await metrics();
  expect(text).toContain(decisions("byHand", 1));
  expect(text).toContain(decisions("lastHolder", 2));
  expect(text).toContain("allot_queue_depth 1\n");
  expect(text).toContain("allot_queue_oldest_age_seconds 600\n");
});

test.each(DATABASES)("on %s retention keeps a held or reopened task whole", async (kind) => {
  const desk = await openDesk(kind, [{ id: "A" }]);
  const firsts = {};
  for (const id of ["held", "reopened", "ended"]) firsts[id] = (await desk.resolve(id)).id;
  await desk.send("holdTask", { id: "held" });
  for (const id of ["reopened", "ended"]) await desk.send("completeTask", { id });
  await desk.send("reopenTask", { id: "reopened" });
  await desk.wait(40 * DAY);
  await desk.resolve("backdated", { createdAt: desk.in(-90 * DAY) });
  await desk.send("completeTask", { id: "backdated" });
  const pruning = desk.server.engine.history.prune(Date.parse(desk.in(-30 * DAY)));
  while (!(await pruning.next()).done);

  await desk.refuses("reopenTask", { id: "ended" }, "NOT_FOUND");
  await desk.send("resumeTask", { id: "held" });
  expect(await desk.states("held", "reopened", "backdated")).toEqual([
    "ASSIGNED A",
    "ASSIGNED A",
    "COMPLETED A",
  ]);
  for (const id of ["held", "reopened"]) {
    expect((await desk.resolve(id, {}, ANYONE)).id).toBe(firsts[id]);
  }
});
