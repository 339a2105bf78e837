import { type Api, startApi } from "./api";

const TYPES = {
  input: "StrategyInput!",
  strategy: "StrategyInput!",
  task: "TaskInput",
  tasks: "[TaskInput!]!",
  clerks: "[ClerkInput!]!",
  accounts: "[AccountInput!]!",
  outcome: "OutcomeInput",
  id: "ID!",
  name: "String!",
  idempotencyKey: "String",
};

/** Writes a value as GraphQL does. Text in capitals stands for an enum value. */
function literal(value: unknown): string {
  return JSON.stringify(value)
    .replace(/"(\w+)":/g, "$1:")
    .replace(/"([A-Z]{6,})"/g, "$1");
}

const FORMS = {
  literals(field: string, args: object): [string] {
    return [`mutation { ${field}(${literal(args).slice(1, -1)}) { __typename } }`];
  },
  variables(field: string, args: object): [string, object] {
    const declared = Object.keys(args).map((name) => `$${name}: ${TYPES[name]}`);
    const passed = Object.keys(args).map((name) => `${name}: $${name}`);
    return [`mutation (${declared}) { ${field}(${passed}) { __typename } }`, args];
  },
};

async function expectNothingStored(api: Api) {
  const none = { totalCount: 0 };
  expect(
    await api.data(`{
      clerks { totalCount } accounts { totalCount } tasks { totalCount } resolutions { totalCount }
      policies { name } events { id }
    }`),
  ).toEqual({
    clerks: none,
    accounts: none,
    tasks: none,
    resolutions: none,
    policies: [],
    events: [],
  });
}

const LEVEL_0 = {
  not: { filter: { anyOf: { filters: [{ skill: { name: "tax", minLevel: 0 } }] } } },
};
const LEVEL_0_PATH = "not.filter.anyOf.filters.0.skill.minLevel";
const match = { match: {} };

describe.each(Object.entries(FORMS))("bad input as %s", (_, form) => {
  async function expectRefused(field: string, args: object, paths: string[]) {
    const api = await startApi("memory");
    const refusal = await api.refusal(...(form(field, args) as [string, object]));
    expect(refusal.code).toBe("BAD_USER_INPUT");
    expect(refusal.paths.toSorted()).toEqual(paths.toSorted());
    await expectNothingStored(api);
    return refusal;
  }

  test.each([
    ["no branch", {}, "input", "exactly one"],
    ["two branches", { match: {}, auto: {} }, "input", "exactly one"],
    ["a null branch", { match: null }, "input.match", "null"],
    ["an unknown country", { country: { country: "Denmrk" } }, "input.country.country", "Denmark"],
    [
      "a deep level of 0",
      { match: { where: [LEVEL_0] } },
      `input.match.where.0.${LEVEL_0_PATH}`,
      "1",
    ],
    ["no branch in a picker", { match: { pick: {} } }, "input.match.pick", "leastLoaded"],
  ])("%s is refused with its path", async (_, input, path, hint) => {
    const { issues } = await expectRefused("resolve", { input, task: { id: "t" } }, [path]);
    expect(issues[0].message).toContain(hint);
  });

  test("all faults come together, whichever layer finds them", async () => {
    const strategies = [
      {},
      { match: {}, auto: {} },
      { country: { country: "Atlantis", where: [LEVEL_0] } },
    ];
    const args = {
      input: { firstOf: { strategies } },
      task: { cost: 0, priority: "high" },
      idempotencyKey: " ",
    };
    await expectRefused("resolve", args, [
      "input.firstOf.strategies.0",
      "input.firstOf.strategies.1",
      "input.firstOf.strategies.2.country.country",
      `input.firstOf.strategies.2.country.where.0.${LEVEL_0_PATH}`,
      "task.cost",
      "task.priority",
      "idempotencyKey",
    ]);
  });

  test("a calendar's faults are each refused, and the sound clerk beside them is not stored", async () => {
    const faulty = {
      id: "bo",
      timeZone: "Mars/Olympus",
      shifts: [
        { days: ["MONDAY"], from: "25:00", to: "9:00" },
        { days: [], from: "00:00", to: "23:59" },
      ],
      absences: [
        { from: "2027-02-29", to: "2027-01-01" },
        { from: "2027-03-02", to: "2027-03-01" },
      ],
    };
    const fields = [
      "timeZone",
      "shifts.0.from",
      "shifts.0.to",
      "shifts.1.days",
      "absences.0.from",
      "absences.1.to",
    ];
    const paths = fields.map((field) => `clerks.1.${field}`);
    await expectRefused("upsertClerks", { clerks: [{ id: "ann" }, faulty] }, paths);
  });

  test("a clerk's bounds hold", async () => {
    const clerk = {
      id: " ",
      departments: ["sales", ""],
      countries: ["DK", "XX"],
      skills: [0, 1, 100, 101].map((level) => ({ name: "tax", level })),
      capacity: -1,
      weight: 0,
      intake: { tasks: 0, perSeconds: 0 },
    };
    const fields = [
      "id",
      "departments.1",
      "countries.1",
      "skills.0.level",
      "skills.3.level",
      "capacity",
      "weight",
      "intake.tasks",
      "intake.perSeconds",
    ];
    await expectRefused(
      "upsertClerks",
      { clerks: [clerk] },
      fields.map((field) => `clerks.0.${field}`),
    );
  });

  test("a task's bounds hold", async () => {
    const tasks = [
      { cost: 1_000_000, acceptWithinSeconds: 1 },
      {
        cost: 1_000_001,
        acceptWithinSeconds: 0,
        skills: [{ name: "tax", minLevel: 101 }],
        title: "\0",
      },
    ];
    const fields = ["cost", "acceptWithinSeconds", "skills.0.minLevel", "title"];
    await expectRefused(
      "resolveBatch",
      { input: match, tasks },
      fields.map((field) => `tasks.1.${field}`),
    );
  });

  test.each([
    ["completeTask", { id: "t", outcome: { rating: 0 } }, ["outcome.rating"]],
    ["completeTask", { id: "t", outcome: { rating: 6 } }, ["outcome.rating"]],
    [
      "savePolicy",
      { name: "", strategy: { country: { country: "?" } } },
      ["name", "strategy.country.country"],
    ],
    ["upsertAccounts", { accounts: [{ id: "a", country: "Narnia" }] }, ["accounts.0.country"]],
    ["upsertAccounts", { accounts: [{ id: "a", ownerId: "nobody" }] }, ["accounts.0.ownerId"]],
    ["upsertClerks", { clerks: [{ id: "a", deputyId: "nobody" }] }, ["clerks.0.deputyId"]],
    ["resolve", { input: { department: {} }, task: {} }, ["input.department.department"]],
  ])("%s refuses %j", async (field, args, paths) => {
    await expectRefused(field, args, paths);
  });
});

test.each([
  ["side by side", "mutation { CALLS }"],
  ["in a fragment", "mutation { ...calls } fragment calls on Mutation { CALLS }"],
])("a fault in a later mutation stops the earlier ones, %s", async (_, template) => {
  const api = await startApi("memory");
  const calls = `__typename
    upsertClerks(clerks: { id: "ann" }) { id }
    upsertAccounts(accounts: { id: "acme", country: "Narnia" }) { id }
    resolve(input: { match: {} }, task: { cost: 0 }) { id }`;
  const { paths } = await api.refusal(template.replace("CALLS", calls));
  expect(paths).toEqual(["accounts.0.country", "task.cost"]);
  await expectNothingStored(api);
});

test("a fault in a skipped mutation stops nothing", async () => {
  const api = await startApi("memory");
  expect(
    await api.data(`mutation {
      upsertClerks(clerks: { id: "ann" }) { id }
      resolve(input: { match: {} }, task: { cost: 0 }) @skip(if: true) { id }
    }`),
  ).toEqual({ upsertClerks: [{ id: "ann" }] });
});

test.each(["2027-02-30T00:00:00Z", "2027-01-04", "2027-01-04T09:00:00", "2027-01-04T09:00Z", 5])(
  "preview refuses the instant %j, and shows forms that it takes",
  async (at) => {
    const api = await startApi("memory");
    const query = "query ($at: DateTime) { preview(input: { match: {} }, at: $at) { strategy } }";
    const inline = (value) =>
      `{ preview(input: { match: {} }, at: ${literal(value)}) { strategy } }`;
    const refusal = await api.refusal(query, { at });
    expect(refusal).toMatchObject({ code: "BAD_USER_INPUT", paths: ["at"] });
    expect(await api.refusal(inline(at))).toEqual(refusal);

    const [, ...examples] = /such as "(.+)" or "(.+)"/.exec(refusal.message);
    for (const example of examples) {
      expect(await api.data(inline(example))).toEqual({ preview: { strategy: "match" } });
    }
  },
);
