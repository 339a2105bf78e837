import { deskOf, faultsAt, inDepartment, summary, turns } from "../routing/desk";

const CLERKS = {
  a: { departments: ["Billing"] },
  b: { departments: ["sales", "billing"] },
  c: { departments: ["support"] },
};

test("shares the work among the clerks of the department", async () => {
  expect(await turns(await deskOf(CLERKS), 4, inDepartment("billing"))).toBe("abab");
});

test("takes the department from the input, else the task, else its account", async () => {
  const desk = await deskOf(CLERKS);
  await desk.engine.upsertAccounts([{ id: "acme", department: "support" }]);
  const task = { accountId: "acme", department: "sales" };
  expect(await desk.who(inDepartment("billing"), task)).toBe("a");
  expect(await desk.who({ department: {} }, task)).toBe("b");
  expect(await desk.who({ department: {} }, { accountId: "acme" })).toBe("c");
});

test("is refused, storing nothing, when the department is nowhere", async () => {
  const desk = await deskOf(CLERKS);
  await expect(desk.resolve({ department: {} }, { id: "t" })).rejects.toMatchObject(
    faultsAt(["input", "department", "department"]),
  );
  expect(await desk.task("t")).toBeUndefined();
});

test.each([
  ["Søk'; --", "  SØK'; -- "],
  ["Caf\u00e9", "CAFE\u0301"],
  ["Straße", "STRASSE"],
  ["__proto__", "__PROTO__"],
  ["constructor", "Constructor"],
])("%s is an ordinary name, also spelt %s", async (stored, asked) => {
  const desk = await deskOf(CLERKS);
  expect(await desk.who(inDepartment(asked))).toBeNull();
  await desk.clerks({ id: stored, departments: [stored] });
  expect(await desk.who({ department: { department: asked, pick: { weighted: {} } } })).toBe(
    stored,
  );
});

test("suggests a spelling only when one is near", async () => {
  const desk = await deskOf(CLERKS);
  expect(await summary(desk, inDepartment("biling"))).toBe(
    'No one can take it. There is no clerk in department "biling". Did you mean "Billing"?',
  );
  expect(await summary(desk, inDepartment("legal"))).not.toContain("Did you mean");
});
