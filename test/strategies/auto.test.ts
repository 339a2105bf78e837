import { strategies } from "../../src/routing/families";
import { deskOf, firstOf, needs, only, policy, skilled, summary, turns } from "../routing/desk";

const AUTO = { auto: {} };
const BY_COST = { auto: { by: "COST" } };

async function open(options = {}) {
  const billing = { departments: ["billing"], capacity: 1 };
  const desk = await deskOf(
    {
      a: { ...billing, ...skilled({ tax: 10 }) },
      b: { ...billing, ...skilled({ tax: 20 }), countries: ["DK"] },
      c: { ...billing, ...skilled({ tax: 90 }) },
      d: { ...billing, countries: ["DK"] },
      o: { departments: ["sales"], countries: ["DK"], ...skilled({ tax: 99 }) },
    },
    options,
  );
  await desk.engine.upsertAccounts([
    { id: "acme", ownerId: "a" },
    { id: "key", ownerId: "o", department: "billing", country: "DK" },
  ]);
  return desk;
}

test("tries account, country, skills and department, and keeps to the department and skills", async () => {
  const desk = await open();
  const task = {
    accountId: "acme",
    country: "DK",
    department: "billing",
    skills: needs({ tax: 5 }),
  };
  expect(await turns(desk, 4, AUTO, task)).toBe("abc-");
  const { steps } = (await desk.preview(AUTO, task)).explanation;
  expect(steps.map(({ path }) => path[1])).toEqual(["account", "country", "skills", "department"]);
  expect(await turns(desk, 2, BY_COST, task)).toBe("--");
});

test("passes over an owner outside the task's department, and says so", async () => {
  expect(await summary(await open(), AUTO, { accountId: "key", department: "billing" })).toBe(
    'b is the least loaded of 2 free clerks in department "billing" and serving Denmark. ' +
      'o, the owner of account "key", is not in department "billing".',
  );
});

test("the account's department binds everyone but the account's owner", async () => {
  const desk = await open();
  expect(await desk.who(AUTO, { accountId: "key" })).toBe("o");
  await desk.clerks({ id: "o", capacity: 1 }, { id: "p", countries: ["DK"] });
  expect(await turns(desk, 5, AUTO, { accountId: "key" })).toBe("bdac-");
});

test("goes on without an account that is not stored, and says so", async () => {
  expect(await summary(await open(), AUTO, { accountId: "gone", department: "sales" })).toBe(
    'o is the only free clerk in department "sales". There is no account "gone".',
  );
});

test("by COST takes the proposal with the lowest load, and on a tie the higher priority", async () => {
  const desk = await deskOf({
    a: { departments: ["billing"] },
    b: { departments: ["billing"], countries: ["DK"] },
  });
  const task = { country: "DK", department: "billing" };
  expect(await desk.who(BY_COST, task)).toBe("b");
  expect(await desk.preview(AUTO, task)).toMatchObject({ clerkId: "b", path: ["auto", "country"] });
  expect(await desk.preview(BY_COST, task)).toMatchObject({
    clerkId: "a",
    path: ["auto", "department"],
    explanation: { summary: expect.stringContaining("No clerk proposed by country has a lower") },
  });
});

test("falls back on the default policy, else anyone, only if no strategy applies", async () => {
  const desk = await open();
  expect(await summary(desk, AUTO)).toMatch(/^a is .* so anyone may take it.$/);
  await desk.savePolicy("default", only("o"));
  expect(await desk.preview(AUTO)).toMatchObject({
    clerkId: "o",
    policies: [{ name: "default", version: 1 }],
  });
  expect(await desk.who(AUTO, { department: "legal" })).toBeNull();
  expect(await desk.who(AUTO, { country: "SE" })).toBeNull();
});

test.each([
  ["holds `auto` itself", firstOf(only("nobody"), AUTO)],
  ["falls back on itself", policy("unknown", { orDefault: true })],
  ["does not apply", { country: {} }],
])("ends at anyone if the default policy %s", async (_, input) => {
  const desk = await open();
  await desk.savePolicy("default", input);
  expect(await desk.who(AUTO)).toBe("a");
});

test("asks a plug-in too, by its priority, and confines it like the others", async () => {
  @strategies.strategy({ name: "vip", description: "The best for a VIP.", priority: 50 })
  class Vip {
    run(_, context) {
      return context.search({ score: (it) => it.skillLevel("tax") });
    }
    paramsFor({ title }) {
      return title === "VIP" ? {} : undefined;
    }
  }
  const desk = await open({ plugins: [Vip] });
  const task = { accountId: "acme", department: "billing" };
  expect(await desk.preview(AUTO, task)).toMatchObject({ clerkId: "a" });
  expect(await desk.preview(AUTO, { ...task, title: "VIP" })).toMatchObject({
    clerkId: "c",
    path: ["auto", "vip"],
  });
});

test("says of an owner only what they lack", async () => {
  const task = { accountId: "acme", department: "billing", skills: needs({ tax: 50 }) };
  expect(await summary(await open(), AUTO, task)).toBe(
    'c is the only free clerk with skill "tax" at level 50 or more who qualifies. ' +
      'a, the owner of account "acme", does not have skill "tax" at level 50 or more.',
  );
});

test("by COST names every proposal that lost", async () => {
  const task = { accountId: "acme", country: "DK", department: "billing" };
  expect(await summary(await open(), BY_COST, task)).toBe(
    'a is the owner of account "acme". No clerk proposed by country or department has a lower load.',
  );
});

test.each([
  ["a strategy that applies", { department: "billing" }],
  ["anyone, if none applies", {}],
])("`where` and `pick` are handed to %s", async (_, task) => {
  const desk = await deskOf({
    a: { departments: ["billing", "sales", "legal"] },
    b: { departments: ["billing"] },
    c: { departments: ["billing", "sales"] },
  });
  const [pick, where] = [{ specialist: {} }, [{ id: { in: ["a", "c"] } }]];
  const who = async (auto) => (await desk.preview({ auto }, task)).clerkId;
  const picked = [await who({}), await who({ pick }), await who({ pick, where })];
  expect(picked).toEqual(["a", "b", "c"]);
});
