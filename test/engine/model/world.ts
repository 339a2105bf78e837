// The rules of routing, written out once more as a plain scan of the stored rows. It shares nothing
// with the engine's plans, roster or queue.
import { calendarAt } from "../../../src/model/clerks/calendar";
import { eventOf, resolutionOf, taskOf } from "../../../src/store/schema/rows";

const STICKY = "strategy:sticky:";

const byKey = (rows, key, valueOf) =>
  new Map<string, never>(rows.map((row) => [row[key], valueOf(row)]));

/** What is stored. Events and resolutions never change, so those that `known` has are not read again. */
export async function readWorld(db, known = { events: [], resolutions: [] }) {
  const all = (table) => db.selectFrom(table).selectAll();
  const grown = async (table, itemOf) => {
    const rows = await all(table).where("id", ">", known[table].length).orderBy("id").execute();
    return [...known[table], ...rows.map(itemOf)];
  };
  const policies = await all("policies").where("removed", "=", 0).orderBy("version").execute();
  const memos = await all("memos").where("key", "like", `${STICKY}%`).execute();
  return {
    clerks: byKey(await all("clerks").where("removed", "=", 0).execute(), "id", (it) =>
      JSON.parse(it.record),
    ),
    workloads: byKey(await all("workloads").execute(), "clerk_id", (it) => ({
      load: it.load,
      recent: JSON.parse(it.recent),
      completedAt: it.completed_at,
      missedOffers: it.missed_offers,
    })),
    tasks: byKey(await all("tasks").orderBy("number").execute(), "id", taskOf),
    accounts: byKey(await all("accounts").execute(), "id", (it) => it),
    policies: byKey(policies, "name", (it) => JSON.parse(it.strategy)),
    stickyKeys: new Map(memos.map((it) => [it.key.slice(STICKY.length), JSON.parse(it.value)])),
    events: await grown("events", eventOf),
    resolutions: await grown("resolutions", resolutionOf),
  };
}

export const takesCapacity = ({ status }) => status === "OFFERED" || status === "ASSIGNED";

export function openCost(world, clerkId) {
  const own = [...world.tasks.values()].filter((it) => takesCapacity(it) && it.clerkId === clerkId);
  return own.reduce((sum, { facts }) => sum + facts.cost, 0);
}

export const workloadOf = (world, id) =>
  world.workloads.get(id) ?? { load: 0, recent: [], completedAt: null, missedOffers: 0 };

/** The times of a clerk's assignments that still count towards their intake limit. */
export function withinIntake(world, { id, intake }, now) {
  return workloadOf(world, id).recent.filter((it) => now - it < intake?.perSeconds * 1000);
}

const whyAway = (clerk, now) => (clerk.available ? calendarAt(clerk, now).away : "UNAVAILABLE");

/** FREE, or the first reason why the clerk cannot take a task of this cost. */
export function statusOf(world, clerk, cost, now) {
  const { id, capacity, intake, wrapUpSeconds } = clerk;
  const { completedAt } = workloadOf(world, id);
  return (
    whyAway(clerk, now) ||
    (openCost(world, id) + cost > (capacity ?? Infinity) && "AT_CAPACITY") ||
    (withinIntake(world, clerk, now).length >= (intake?.tasks ?? Infinity) && "INTAKE_LIMIT") ||
    (completedAt !== null && now < completedAt + wrapUpSeconds * 1000 && "WRAPPING_UP") ||
    "FREE"
  );
}

/** The strategies that an input hands a task on to, or undefined if it searches by itself. */
function innerOf(world, { facts, createdAt }, { firstOf, sticky, rules, policy }, now) {
  if (firstOf) return firstOf.strategies;
  if (sticky) return facts.accountId ? [sticky.otherwise] : [];
  if (policy) return [world.policies.get(policy.name) ?? { match: {} }];
  if (!rules) return undefined;
  const [{ when, then }] = rules.cases;
  const holds = when.waited
    ? now - createdAt >= when.waited.seconds * 1000
    : facts.priority >= when.priority.atLeast;
  return [holds ? then : rules.otherwise];
}

/** The sticky key that an input reaches for this task: a list of one, or none. */
export function stickyKeysOf(world, task, now, input = task.input) {
  if (input.sticky) return task.facts.accountId ? [task.facts.accountId] : [];
  const inner = innerOf(world, task, input, now) ?? [];
  return inner.flatMap((it) => stickyKeysOf(world, task, now, it)).slice(0, 1);
}

/** The ids of the clerks who fit a task and are free for it. */
export function takers(world, task, now) {
  const everyone = [...world.clerks.values()];
  const inDepartment = (name) => everyone.filter((it) => it.departments.includes(name));
  const named = (id) => everyone.filter((it) => it.id === id);
  const { accountId, cost } = task.facts;
  const account = world.accounts.get(accountId);

  function chain(id, seen = []) {
    const [clerk] = named(id);
    if (!clerk || seen.includes(id)) return [];
    return whyAway(clerk, now) ? chain(clerk.deputyId, [...seen, id]) : [clerk];
  }
  function passes(clerk, { department, id, not }) {
    if (not) return !passes(clerk, not.filter);
    return id
      ? id.in.includes(clerk.id)
      : department.in.some((it) => clerk.departments.includes(it));
  }
  const searches = {
    match: () => everyone,
    department: ({ department }) =>
      inDepartment(department ?? task.facts.department ?? account?.department),
    skills: ({ required: [need] }) => everyone.filter((it) => it.skills[0]?.level >= need.minLevel),
    clerk: ({ id, deputies }) => (deputies ? chain(id) : named(id)),
    account: () => [...chain(account?.owner_id), ...inDepartment(account?.department)],
    sticky: () => named(world.stickyKeys.get(accountId)),
  };
  function wanted(input) {
    const [[name, params]] = Object.entries(input);
    const own = searches[name]?.(params) ?? [];
    return [
      ...own.filter((clerk) => (params.where ?? []).every((it) => passes(clerk, it))),
      ...(innerOf(world, task, input, now) ?? []).flatMap(wanted),
    ];
  }
  return wanted(task.input)
    .filter((clerk) => statusOf(world, clerk, cost, now) === "FREE")
    .map(({ id }) => id)
    .filter((id) => !task.declinedBy.includes(id) && !task.excluded.includes(id));
}
