// The rules of routing, written out once more as a plain scan of the stored rows. It shares nothing
// with the engine's plans, roster or queue.
import { calendarAt } from "../../../src/model/clerks/calendar";
import { taskOf } from "../../../src/store/schema/rows";

const byKey = (rows, key, valueOf) =>
  new Map<string, never>(rows.map((row) => [row[key], valueOf(row)]));

export async function readWorld(db) {
  const all = (table) => db.selectFrom(table).selectAll();
  const workloads = await all("workloads").execute();
  const policies = await all("policies").where("removed", "=", 0).orderBy("version").execute();
  return {
    clerks: byKey(await all("clerks").where("removed", "=", 0).execute(), "id", (it) =>
      JSON.parse(it.record),
    ),
    tasks: byKey(await all("tasks").orderBy("number").execute(), "id", taskOf),
    accounts: byKey(await all("accounts").execute(), "id", (it) => it),
    policies: byKey(policies, "name", (it) => JSON.parse(it.strategy)),
    memos: byKey(await all("memos").execute(), "key", (it) => JSON.parse(it.value)),
    loads: byKey(workloads, "clerk_id", (it) => it.load),
    recent: byKey(workloads, "clerk_id", (it) => JSON.parse(it.recent)),
    events: await all("events").orderBy("id").execute(),
    resolutions: await db.selectFrom("resolutions").select(["id", "path"]).orderBy("id").execute(),
  };
}

export const isHeld = ({ status }) => status === "OFFERED" || status === "ASSIGNED";

export function openCost(world, clerkId) {
  const held = [...world.tasks.values()].filter((it) => isHeld(it) && it.clerkId === clerkId);
  return held.reduce((sum, { facts }) => sum + facts.cost, 0);
}

/** The ids of the clerks who fit a task and are free for it. */
export function takers(world, task, now) {
  const isAway = (clerk) => !clerk.available || calendarAt(clerk, now).away !== undefined;
  const everyone = [...world.clerks.values()];
  const inDepartment = (name) => everyone.filter((it) => it.departments.includes(name));
  const named = (id) => everyone.filter((it) => it.id === id);
  const { accountId, priority, cost } = task.facts;

  function chain(id, seen = []) {
    const [clerk] = named(id);
    if (!clerk || seen.includes(id)) return [];
    return isAway(clerk) ? chain(clerk.deputyId, [...seen, id]) : [clerk];
  }
  function passes(clerk, { department, id, not }) {
    if (not) return !passes(clerk, not.filter);
    return id
      ? id.in.includes(clerk.id)
      : department.in.some((it) => clerk.departments.includes(it));
  }
  const holds = ({ waited, priority: least }) =>
    waited ? now - task.createdAt >= waited.seconds * 1000 : priority >= least.atLeast;

  const strategies = {
    match: () => everyone,
    department: ({ department }) => inDepartment(department),
    skills: ({ required: [need] }) => everyone.filter((it) => it.skills[0]?.level >= need.minLevel),
    clerk: ({ id, deputies }) => (deputies ? chain(id) : named(id)),
    account() {
      const account = world.accounts.get(accountId);
      return [...chain(account?.owner_id), ...inDepartment(account?.department)];
    },
    firstOf: ({ strategies }) => strategies.flatMap(wanted),
    sticky: ({ otherwise }) =>
      accountId
        ? [...named(world.memos.get(`strategy:sticky:${accountId}`)), ...wanted(otherwise)]
        : [],
    rules: ({ cases: [{ when, then }], otherwise }) => wanted(holds(when) ? then : otherwise),
    policy: ({ name }) => wanted(world.policies.get(name) ?? { match: {} }),
  };
  function wanted(input) {
    const [name] = Object.keys(input);
    const where = input[name].where ?? [];
    return strategies[name](input[name]).filter((clerk) => where.every((it) => passes(clerk, it)));
  }
  function isFree(clerk) {
    const { id, capacity, intake } = clerk;
    const lately = (world.recent.get(id) ?? []).filter(
      (it) => now - it < intake?.perSeconds * 1000,
    );
    const hasRoom = openCost(world, id) + cost <= (capacity ?? Infinity);
    return !isAway(clerk) && hasRoom && lately.length < (intake?.tasks ?? Infinity);
  }
  const ids = wanted(task.input)
    .filter(isFree)
    .map(({ id }) => id);
  return ids.filter((id) => !task.declinedBy.includes(id));
}
