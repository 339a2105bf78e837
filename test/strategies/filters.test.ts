import { deskOf, faultsAt, skilled } from "../routing/desk";

const CLERKS = {
  a: { departments: ["Billing"], countries: ["DK"], languages: ["DA"], ...skilled({ sql: 50 }) },
  b: {
    departments: ["sales"],
    countries: ["SE", "DK"],
    attributes: [{ name: "Tier", value: "2" }],
  },
  c: {
    languages: ["sv"],
    attributes: [{ name: "__proto__", value: "Gold" }],
    ...skilled({ SQL: 49 }),
  },
};

/** Everyone whom the filters let take a task. */
async function passing(where, task = {}) {
  const desk = await deskOf(CLERKS);
  await desk.engine.upsertAccounts([{ id: "acme", department: "sales", country: "SE" }]);
  const ids = new Set();
  for (let turn = 0; turn < 3; turn++) ids.add(await desk.who({ match: { where } }, task));
  return [...ids].join("");
}

const danish = { country: { in: ["Denmark"] } };
const sql = { skill: { name: "sql" } };
const tier = { attribute: { name: " tier", in: ["1", "2"] } };

test.each([
  [{ department: { in: [" BILLING", "sales"] } }, "ab"],
  [danish, "ab"],
  [{ country: { in: ["SWE", "no"] } }, "b"],
  [{ language: { in: ["da"] } }, "a"],
  [sql, "ac"],
  [{ skill: { name: "Sql", minLevel: 50 } }, "a"],
  [tier, "b"],
  [{ attribute: { name: "__proto__", in: ["Gold"] } }, "c"],
  [{ attribute: { name: "__proto__", in: ["gold"] } }, ""],
  [{ attribute: { name: "constructor", in: ["undefined", ""] } }, ""],
  [{ id: { in: ["c", "A", "gone"] } }, "c"],
  [{ id: { in: [] } }, ""],
  [{ anyOf: { filters: [sql, tier] } }, "abc"],
  [{ allOf: { filters: [sql, danish] } }, "a"],
  [{ not: { filter: danish } }, "c"],
  [{ not: { filter: tier } }, "ac"],
  [
    { anyOf: { filters: [{ allOf: { filters: [danish, tier] } }, { not: { filter: danish } }] } },
    "bc",
  ],
])("%j passes %j", async (filter, ids) => {
  expect(await passing([filter])).toBe(ids);
});

test.each([
  ["department", { department: "billing", accountId: "acme" }, "a"],
  ["department", { accountId: "acme" }, "b"],
  ["country", { country: "DK", accountId: "acme" }, "ab"],
  ["country", { accountId: "acme" }, "b"],
  ["language", { language: "SV" }, "c"],
])("a %s left out comes from the task %j", async (name, task, ids) => {
  expect(await passing([{ [name]: {} }], task)).toBe(ids);
});

test("a value that is nowhere is refused with its path, also under `not`", async () => {
  await expect(passing([sql, { not: { filter: { language: {} } } }])).rejects.toMatchObject(
    faultsAt(["input", "match", "where", 1, "not", "filter", "language", "in"]),
  );
});

test("all faults deep inside filters are refused together", async () => {
  const filters = [{ skill: { name: "sql", minLevel: 0 } }, { country: { in: ["DK", "Narnia"] } }];
  const at = ["input", "match", "where", 0, "anyOf", "filters"];
  await expect(passing([{ anyOf: { filters } }])).rejects.toMatchObject(
    faultsAt([...at, 0, "skill", "minLevel"], [...at, 1, "country", "in", 1]),
  );
});
