import { deskOf, faultsAt, needs, skilled, summary, turns } from "../routing/desk";

const CLERKS = {
  a: skilled({ sql: 90 }),
  b: skilled({ SQL: 50, linux: 50 }),
  c: skilled({ sql: 40, linux: 55, tax: 60 }),
};

test.each([
  [{ required: needs({ sql: 1 }) }, "a"],
  [{ required: needs({ sql: 1, linux: 1 }) }, "b"],
  [{ required: needs({ sql: 50, linux: 50 }) }, "b"],
  [{ required: needs({ sql: 50, linux: 51 }) }, null],
  [{ required: needs({ sql: 1 }), preferred: [" Tax"] }, "c"],
  [{ required: needs({ sql: 1 }), preferred: ["SQL", "linux"] }, "b"],
  [{ preferred: ["linux"] }, "c"],
])("%j goes to %s", async (skills, id) => {
  expect(await (await deskOf(CLERKS)).who({ skills })).toBe(id);
});

test("takes the skills from the task, and is refused without any", async () => {
  const desk = await deskOf(CLERKS);
  expect(await desk.who({ skills: {} }, { skills: needs({ linux: 52 }) })).toBe("c");
  await expect(desk.who({ skills: {} }, {})).rejects.toMatchObject(
    faultsAt(["input", "skills", "required"]),
  );
});

test("goes to the next best when the best is full", async () => {
  const desk = await deskOf({ ...CLERKS, a: { ...CLERKS.a, capacity: 1 } });
  expect(await turns(desk, 3, { skills: {} }, { skills: needs({ sql: 1 }) })).toBe("abb");
});

test("keeps a rotation for each ranking, so that neither resets the other", async () => {
  const [x, y] = [skilled({ sql: 1, x: 9 }), skilled({ sql: 1, y: 9 })];
  const desk = await deskOf({ a: x, b: x, c: y, d: y });
  let ids = "";
  for (const preferred of "xyxy") {
    const skills = { required: needs({ sql: 1 }), preferred: [preferred] };
    ids += await desk.who({ skills: { ...skills, pick: { roundRobin: {} } } });
  }
  expect(ids).toBe("acbd");
});

test("says how the clerk ranked, or suggests a spelling", async () => {
  const desk = await deskOf(CLERKS);
  const input = { skills: { required: needs({ sql: 1 }), preferred: ["tax", "linux"] } };
  expect(await summary(desk, input)).toBe(
    'c ranks first by level in "linux" + "sql" + "tax" among 3 free clerks with skill "sql".',
  );
  expect(await summary(desk, { skills: { required: needs({ linx: 1 }) } })).toContain(
    'Did you mean "linux"?',
  );
});

test("does not blame the task for a list that was given empty", async () => {
  const refused = (await deskOf(CLERKS)).who(
    { skills: { required: [] } },
    { skills: needs({ sql: 1 }) },
  );
  await expect(refused).rejects.toThrow(
    "input.skills.required: The list is empty. Leave it out to use the task's skills.",
  );
});

test("a task that names a skill twice needs the higher level", async () => {
  const desk = await deskOf({ a: skilled({ sql: 4, tax: 9 }) });
  const { clerk, task } = await desk.resolve(
    { skills: {} },
    { skills: needs({ sql: 5, tax: 9, SQL: 2 }) },
  );
  expect([clerk, task.facts.skills]).toEqual([null, needs({ sql: 5, tax: 9 })]);
});
