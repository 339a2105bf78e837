import { ANYONE, deskOf, firstOf, inDepartment, needs, only, skilled, summary } from "./desk";

const absent = { absences: [{ from: "2026-01-01", to: "2026-01-31" }] };
const offShift = { shifts: [{ days: ["SUNDAY"], from: "09:00", to: "17:00" }] };
const danish = { language: { in: ["da"] } };

test("each clerk counts once, under the first reason that applies", async () => {
  const full = { capacity: 1, intake: { tasks: 1, perSeconds: 60 } };
  const clerks = { a: full, b: full, c: full, d: full, e: full, f: { ...full, capacity: 2 } };
  const desk = await deskOf({ ...clerks, g: {} });
  for (const id of "abcdef") await desk.who(only(id), {});
  await desk.clerks(
    { id: "a", available: false, ...absent, ...offShift },
    { id: "b", available: false, ...absent, ...offShift },
    { id: "c", ...absent, ...offShift },
    { id: "d", ...offShift },
  );
  const input = { match: { where: [{ not: { filter: { id: { in: ["a"] } } } }] } };
  await desk.resolve(input, { id: "t", acceptWithinSeconds: 60 });
  await desk.engine.declineTask("t", "g");
  await desk.clerks({ id: "g", available: false });

  const { explanation } = (await desk.engine.explainWaiting(["t"])).get("t");
  const reasons = "FILTERED DECLINED UNAVAILABLE ABSENT OFF_SHIFT AT_CAPACITY INTAKE_LIMIT";
  const rejections = reasons.split(" ").map((reason) => ({ reason, count: 1 }));
  expect(explanation.steps).toEqual([{ path: ["match"], considered: 7, eligible: 0, rejections }]);
  expect(explanation.summary).toBe(
    "No one can take it. Of 7 clerks on the roster, 1 does not pass the filters, " +
      "1 did not accept this task, 1 is unavailable, 1 is absent, 1 is off shift, " +
      "1 is at capacity and 1 is at the intake limit.",
  );
});

test.each([
  [{ a: absent }, "The one clerk on the roster is absent."],
  [{ a: absent, b: absent }, "Both clerks on the roster are absent."],
  [{ a: absent, b: absent, c: absent }, "All 3 clerks on the roster are absent."],
  [
    { a: absent, b: absent, c: offShift },
    "Of 3 clerks on the roster, 2 are absent and 1 is off shift.",
  ],
])("counts in plain words (%#)", async (clerks, expected) => {
  expect(await summary(await deskOf(clerks), ANYONE)).toBe(`No one can take it. ${expected}`);
});

test("does not call an idle clerk full because the task is large", async () => {
  expect(await summary(await deskOf({ a: { capacity: 3 } }), ANYONE, { cost: 4 })).toContain(
    "has too little capacity left for a cost of 4.",
  );
});

test("does not call a clerk the only free one when a filter left out others", async () => {
  const desk = await deskOf({ a: {}, b: { languages: ["da"] } });
  expect(await summary(desk, { match: { where: [danish] } })).toBe(
    "b is the only free clerk on the roster who qualifies.",
  );
});

test("names what the filtered clerks lack", async () => {
  const desk = await deskOf({ a: { departments: ["billing"], ...skilled({ tax: 5 }) } });
  expect(await summary(desk, { match: { where: [danish] } })).toContain('does not speak "da".');
  const task = { department: "billing", skills: needs({ tax: 9 }) };
  expect(await summary(desk, { auto: {} }, task)).toBe(
    'No one can take it. There is no clerk with skill "tax" at level 9 or more. ' +
      'The one clerk in department "billing" does not have skill "tax" at level 9 or more.',
  );
});

test("does not blame a filter that everyone passes", async () => {
  const desk = await deskOf({ a: { languages: ["da"] }, b: { languages: ["da"] } });
  const where = [danish, { country: { in: ["DK"] } }];
  expect(await summary(desk, { match: { where } })).toBe(
    "No one can take it. Of 2 clerks on the roster, 2 do not serve Denmark.",
  );
});

test("suggests a spelling once, also for a name in a filter", async () => {
  const desk = await deskOf({ a: { departments: ["billing"], countries: ["DK"] } });
  expect(await summary(desk, { auto: {} }, { department: "biling", country: "DK" })).toBe(
    'No one can take it. The one clerk serving Denmark is not in department "biling". ' +
      'Did you mean "billing"? There is no clerk in department "biling".',
  );
});

test("says when the picker broke a tie of scores", async () => {
  const desk = await deskOf({ a: skilled({ x: 9 }), b: skilled({ x: 9 }), c: skilled({ x: 1 }) });
  expect(await summary(desk, { skills: { required: needs({ x: 1 }) } })).toBe(
    'a is the least loaded of the 2 who rank first by level in "x" among 3 free clerks with skill "x".',
  );
  expect(await summary(desk, { satisfaction: {} })).toBe(
    "a is the least loaded of 3 free clerks on the roster; all rank equally by reviews of the last 90 days.",
  );
});

test("what the summary has no room for is in the steps", async () => {
  const input = firstOf(...[..."vwxyz"].map(inDepartment));
  const { summary, steps } = (await (await deskOf({})).preview(input)).explanation;
  expect(summary).toMatch(/"y". The steps tell the rest.$/);
  expect(steps.map(({ note }) => note).slice(3)).toEqual([
    undefined,
    'There is no clerk in department "z".',
  ]);
});

test.each(["department", "country"])("says why an account supplied no %s", async (fact) => {
  const desk = await deskOf({});
  await desk.engine.upsertAccounts([{ id: "bare" }]);
  for (const input of [{ [fact]: {} }, { match: { where: [{ [fact]: {} }] } }]) {
    await expect(desk.who(input, { accountId: "bare" })).rejects.toThrow(
      `No ${fact} was given, and neither the task nor its account "bare" supplies one.`,
    );
    expect(await summary(desk, firstOf(input), { accountId: "gone" })).toContain(
      `No ${fact} was given, and the task supplies none. Its account "gone" is unknown.`,
    );
  }
});
