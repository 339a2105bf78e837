import { loadsOn } from "./site";

/** For each event, the status that it leads to, and those that it may follow. */
const MOVES = {
  TASK_QUEUED: ["QUEUED", ["NEW", "RETURNED", "ASSIGNED"]],
  TASK_ASSIGNED: ["ASSIGNED", ["NEW", "RETURNED", "QUEUED", "ASSIGNED", "ON_HOLD"]],
  TASK_UPDATED: [undefined, ["QUEUED", "ASSIGNED", "ON_HOLD"]],
  TASK_HELD: ["ON_HOLD", ["QUEUED", "ASSIGNED"]],
  TASK_RESUMED: ["RETURNED", ["ON_HOLD"]],
  TASK_COMPLETED: ["COMPLETED", ["ASSIGNED", "ON_HOLD"]],
  TASK_REOPENED: ["RETURNED", ["COMPLETED"]],
};

/**
 * Checks the database against what clients were told (`answers`, by task id) and against the memory
 * of `servers`. No task may have been an offer or changed its cost. Gives the stored tasks, each with
 * the types of its events as `story`.
 */
export async function checkBooks({ db }, servers, answers) {
  const all = (table, order) => db.selectFrom(table).selectAll().orderBy(order).execute();
  const tasks = new Map((await all("tasks", "number")).map((it) => [it.id, it]));
  const resolutions = await all("resolutions", "id");
  const events = await all("events", "id");
  const clerks = (await all("clerks", "id")).map(({ record }) => JSON.parse(record));
  const faults = [];

  for (const rows of [events, resolutions]) {
    if (rows.some(({ id }, at) => id !== at + 1)) faults.push("The ids have a gap.");
  }
  for (const [taskId, { id, clerkId }] of answers) {
    const { task_id, clerk_id } = resolutions[id - 1] ?? {};
    const isKept = tasks.get(taskId)?.number === id && task_id === taskId && clerk_id === clerkId;
    if (!isKept) faults.push(`The answer for ${taskId} is not what is stored.`);
  }

  const capacities = new Map(clerks.map(({ id, capacity }) => [id, capacity ?? Infinity]));
  const loads = Object.fromEntries(clerks.map(({ id }) => [id, 0]));
  const decisions = resolutions.filter(({ task_id }) => task_id !== null).values();
  const replayed = new Map();
  const costOf = (id) => JSON.parse(tasks.get(id).facts).cost;
  /** What a clerk loses later in the same commit. That room is theirs already. */
  const leavingAfter = ({ id, clerk_id, created_at }) =>
    events
      .slice(id)
      .filter((it) => it.created_at === created_at && it.previous_clerk_id === clerk_id)
      .reduce((sum, it) => sum + costOf(it.task_id), 0);
  for (const event of events) {
    const { type, task_id, clerk_id, previous_clerk_id } = event;
    const { status = "NEW", holder = null, story = [] } = replayed.get(task_id) ?? {};
    const [next = status, follows] = MOVES[type];
    const isDecision = type === "TASK_QUEUED" || type === "TASK_ASSIGNED";
    const loser = isDecision ? previous_clerk_id : clerk_id;
    if (!follows.includes(status) || (status === "ASSIGNED" && loser !== holder))
      faults.push(`${type} met ${task_id} after ${story}.`);
    const decision = isDecision ? decisions.next().value : undefined;
    if (isDecision && (decision?.task_id !== task_id || decision.clerk_id !== clerk_id))
      faults.push(`${type} of ${task_id} has no resolution.`);

    if (status === "ASSIGNED") loads[holder] -= costOf(task_id);
    if (next === "ASSIGNED") loads[clerk_id] += costOf(task_id);
    const excess = loads[clerk_id] - capacities.get(clerk_id);
    if (isDecision && decision?.strategy !== "byHand" && excess > 0 && excess > leavingAfter(event))
      faults.push(`${task_id} overfilled ${clerk_id}.`);
    replayed.set(task_id, { status: next, holder: clerk_id, story: [...story, type] });
  }
  if (!decisions.next().done) faults.push("A resolution has no event.");

  for (const task of tasks.values()) {
    const { id, status, clerk_id, version, excluded } = task;
    const told = replayed.get(id);
    task.story = told?.story;
    if (told?.status !== status || told.holder !== clerk_id || told.story.length !== version)
      faults.push(`${id} is ${status} after ${told?.story}.`);
    if (status !== "QUEUED") continue;
    const [cost, barred] = [costOf(id), JSON.parse(excluded)];
    const fits = (it) => loads[it.id] + cost <= capacities.get(it.id) && !barred.includes(it.id);
    if (clerks.some((it) => it.available && fits(it))) faults.push(`${id} need not wait.`);
  }

  expect(faults.slice(0, 10)).toEqual([]);
  for (const { clerk_id, load } of await all("workloads", "clerk_id"))
    expect(load).toBe(loads[clerk_id]);
  for (const server of servers) expect(await loadsOn(server)).toEqual(loads);
  return tasks;
}
