// Random histories. The names are few, so that commands keep meeting the same clerks and tasks.
import fc from "fast-check";
import { Weekday } from "../../../src/model/clerks/calendar";

const CLERKS = ["A", "B", "C", "D"];
const oneOf = fc.constantFrom;
const weighted = (...choices) =>
  fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const branch = (name, fields) => fc.record(fields).map((params) => ({ [name]: params }));
const daily = (from, to) => [{ days: Object.values(Weekday), from, to }];

const clerkId = oneOf(...CLERKS);
const department = oneOf("billing", "sales");
const accountId = oneOf("acme", "bolt");
const policyName = oneOf("p", "q");

const profile = {
  available: oneOf(true, true, true, false),
  capacity: oneOf(1, 2, 3, 1, 2, 3, 0, null),
  departments: fc.subarray(["billing", "sales"]),
  skills: oneOf([], [{ name: "tax", level: 1 }], [{ name: "tax", level: 5 }]),
  intake: oneOf(null, null, { tasks: 1, perSeconds: 60 }, { tasks: 2, perSeconds: 300 }),
  shifts: oneOf([], [], [], daily("12:05", "13:00"), daily("12:30", "12:02")),
  absences: oneOf([], [], [], [], [{ from: "2026-01-05", to: "2026-01-05" }]),
  timeZone: oneOf("UTC", "UTC", "Pacific/Noumea"),
  deputyId: fc.option(clerkId, { freq: 5 }),
  wrapUpSeconds: oneOf(null, null, 30, 90),
  maxMissedOffers: oneOf(null, null, 1, 2),
};

const filter = fc.oneof(
  branch("department", { in: fc.subarray(["billing", "sales"], { minLength: 1 }) }),
  branch("id", { in: fc.subarray(CLERKS, { minLength: 1 }) }),
  branch("not", { filter: branch("department", { in: fc.tuple(department) }) }),
);
const search = {
  where: weighted([3, fc.constant([])], [1, fc.tuple(filter)]),
  pick: oneOf("leastLoaded", "roundRobin", "weighted", "longestIdle").map((it) => ({ [it]: {} })),
};
const plain = fc.oneof(
  branch("match", search),
  branch("department", { department, ...search }),
  branch("department", search),
  branch("skills", { required: oneOf(1, 5).map((minLevel) => [{ name: "tax", minLevel }]) }),
  branch("clerk", { id: clerkId, deputies: oneOf(true, true, false) }),
  branch("account", search),
);
const condition = fc.oneof(
  branch("waited", { seconds: oneOf(30, 300) }),
  branch("priority", { atLeast: fc.constant(1) }),
);
const composed = (inner) =>
  weighted(
    [3, inner],
    [1, branch("firstOf", { strategies: fc.tuple(inner, inner) })],
    [1, branch("sticky", { otherwise: inner })],
    [
      1,
      branch("rules", {
        cases: fc.tuple(fc.record({ when: condition, then: inner })),
        otherwise: inner,
      }),
    ],
  );
const policy = branch("policy", { name: policyName, orDefault: fc.constant(true) });
const input = composed(composed(weighted([4, plain], [1, policy])));

/** Instants are drawn as seconds from when the command is sent. */
const facts = {
  accountId: oneOf("acme", "acme", "bolt", null),
  department: fc.option(department),
  dueAt: oneOf(null, null, 60, 3600),
  priority: oneOf(0, 0, 1, -1),
  cost: oneOf(1, 1, 1, 2, 3),
  acceptWithinSeconds: oneOf(null, null, 30, 300),
};
const task = fc.record({ ...facts, createdAt: oneOf(null, null, null, -20, -3600) });
const changes = fc.record(facts, { requiredKeys: [] });

const command = (type, fields) =>
  fc.record({ type: fc.constant(type), server: oneOf(0, 1), ...fields });
/** Chooses among the tasks that the command suits, or now and then among all. */
const target = {
  index: fc.nat(50),
  isSuited: oneOf(true, true, true, true, false),
  versionsBehind: oneOf(null, null, null, null, 0, 0, 0, 1),
};

/** Commands whose every effect shows as an event. */
const onTasks = weighted(
  [14, command("resolve", { input, task, usual: oneOf(0, 0, 1, 1, null, null) })],
  [1, command("resolve", { input, task, assignTo: clerkId })],
  [
    1,
    command("batch", {
      input,
      tasks: fc.array(task, { minLength: 2, maxLength: 4 }),
      mode: oneOf("OPTIMAL", "IN_ORDER"),
    }),
  ],
  [1, command("repeat", target)],
  [5, command("complete", target)],
  [2, command("accept", target)],
  [4, command("decline", target)],
  [1, command("cancel", target)],
  [2, command("assign", { ...target, clerkId })],
  [3, command("hold", { ...target, until: oneOf(null, 30, 300) })],
  [2, command("resume", target)],
  [3, command("reopen", target)],
);

const edit = weighted(
  [
    5,
    command("clerk", { patch: fc.record({ id: clerkId, ...profile }, { requiredKeys: ["id"] }) }),
  ],
  [3, command("availability", { clerkId, available: fc.boolean(), releaseTasks: fc.boolean() })],
  [
    1,
    command("absence", {
      absence: oneOf(["12:00", "12:30"], ["12:20", "13:00"], ["14:00", "14:30"]).map((times) => {
        const [from, to] = times.map((it) => `2026-01-05T${it}`);
        return { from, to };
      }),
      where: search.where,
    }),
  ],
  [4, command("update", { ...target, changes })],
  [
    4,
    command("reassign", {
      ...target,
      input: fc.option(input, { freq: 2 }),
      changes: fc.option(changes, { freq: 2 }),
      excludeHolder: fc.boolean(),
      exclude: weighted([3, fc.constant([])], [1, fc.tuple(clerkId)]),
    }),
  ],
  [1, command("removeClerk", { id: clerkId })],
  [
    2,
    command("account", {
      id: accountId,
      patch: fc.record({ ownerId: fc.option(clerkId), department: fc.option(department) }),
    }),
  ],
  [1, command("removeAccount", { id: accountId })],
  [2, command("policy", { name: policyName, input: composed(plain) })],
  [1, command("removePolicy", { name: policyName })],
);

const step = fc.record({
  seconds: oneOf(0, 0, 0, 0, 1, 30, 60, 300, 1800),
  /** These are sent at once. */
  commands: weighted([4, fc.tuple(onTasks)], [2, fc.array(onTasks, { maxLength: 5 })]),
  edit: weighted([1, fc.constant(null)], [1, edit]),
  /** Whether the edit joins them. If not, it follows. */
  isMixed: oneOf(false, false, true),
  mishap: weighted([7, fc.constant(null)], [3, oneOf("restart", "failedCommit", "lostAnswer")]),
});

/** A desk sends much the same request again and again, and such tasks share a plan in the queue. */
const usualRequest = fc.record({
  input: weighted([2, input], [1, branch("clerk", { id: clerkId, deputies: fc.constant(true) })]),
  task: fc.record({ ...facts, cost: oneOf(1, 2), acceptWithinSeconds: oneOf(null, 300) }),
});

export const history = fc
  .record({
    clerks: fc.tuple(...CLERKS.map((id) => fc.record({ id: fc.constant(id), ...profile }))),
    steps: fc.array(step, { minLength: 20, maxLength: 50, size: "max" }),
    usual: fc.tuple(usualRequest, usualRequest),
  })
  .map(({ clerks, steps, usual }) => {
    const filled = (command) => ({ ...command, ...usual[command.usual] });
    return { clerks, steps: steps.map((it) => ({ ...it, commands: it.commands.map(filled) })) };
  });
