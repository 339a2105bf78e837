import { loadsOn } from "./site";

/**
 * Checks the database against what clients were told (`answers`, by task id) and against the memory
 * of `servers`. The tasks must have been only resolved and completed. Gives the stored tasks.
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
  const stories = new Map();
  for (const { type, task_id, clerk_id } of events) {
    stories.set(task_id, [...(stories.get(task_id) ?? []), `${type} ${clerk_id}`]);
    if (clerk_id === null) continue;
    const { cost } = JSON.parse(tasks.get(task_id).facts);
    loads[clerk_id] += type === "TASK_ASSIGNED" ? cost : -cost;
    if (loads[clerk_id] > capacities.get(clerk_id))
      faults.push(`${task_id} overfilled ${clerk_id}.`);
  }

  const mostRoom = Math.max(...clerks.map(({ id }) => capacities.get(id) - loads[id]));
  for (const { id, status, clerk_id, facts } of tasks.values()) {
    const story = stories.get(id) ?? [];
    const hasWaited = status === "QUEUED" || story[0] === "TASK_QUEUED null";
    const expected = [
      hasWaited && "TASK_QUEUED null",
      status !== "QUEUED" && `TASK_ASSIGNED ${clerk_id}`,
      status === "COMPLETED" && `TASK_COMPLETED ${clerk_id}`,
    ];
    if (story.join() !== expected.filter(Boolean).join())
      faults.push(`${id} is ${status} after ${story}.`);
    if (status === "QUEUED" && JSON.parse(facts).cost <= mostRoom)
      faults.push(`${id} need not wait.`);
  }

  expect(faults.slice(0, 10)).toEqual([]);
  for (const { clerk_id, load } of await all("workloads", "clerk_id"))
    expect(load).toBe(loads[clerk_id]);
  for (const server of servers) expect(await loadsOn(server)).toEqual(loads);
  return tasks;
}
