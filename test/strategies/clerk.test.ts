import { deskOf, only, summary } from "../routing/desk";

const ANN = { clerk: { id: "a" } };
const chain = (a, b = {}, c = {}) =>
  deskOf({
    a: { name: "Ann", deputyId: "b", ...a },
    b: { name: "Bob", deputyId: "c", ...b },
    c: { name: "Cy", deputyId: "a", ...c },
  });

const AWAY = {
  "is unavailable": { available: false },
  "is absent": { absences: [{ from: "2026-01-05", to: "2026-01-05" }] },
  "is off shift": { shifts: [{ days: ["MONDAY"], from: "08:00", to: "12:00" }] },
};

test("gives the clerk, or says that there is none such", async () => {
  const desk = await chain({});
  expect(await summary(desk, ANN)).toBe("Ann is the clerk asked for.");
  expect(await summary(desk, { clerk: { id: "A" } })).toBe(
    'No one can take it. There is no clerk with the id "A". Did you mean "a"?',
  );
});

test.each(Object.entries(AWAY))("follows the deputies while each %s", async (why, away) => {
  const desk = await chain(away, away);
  expect(await summary(desk, ANN)).toBe(`Cy stands in for Ann, the clerk asked for, who ${why}.`);
  expect(await desk.who(only("a"))).toBeNull();
});

test("a clerk who is at work but busy brings in no deputy", async () => {
  expect(await (await chain({ capacity: 0 })).who(ANN)).toBeNull();
  expect(await summary(await chain({ available: false }, { capacity: 0 }), ANN)).toBe(
    "No one can take it. Ann, the clerk asked for, is unavailable and deputy Bob is at capacity.",
  );
});

test("a cycle of deputies ends, and counts each once", async () => {
  const [unavailable, absent, offShift] = Object.values(AWAY);
  const { clerkId, explanation } = await (await chain(unavailable, absent, offShift)).preview(ANN);
  expect(clerkId).toBeNull();
  expect(explanation.steps).toMatchObject([{ considered: 3, eligible: 0 }]);
});

test("a waiting task goes to the deputy when the busy clerk's shift ends", async () => {
  const shifts = [{ days: ["MONDAY"], from: "08:00", to: "13:00" }];
  const desk = await chain({ capacity: 0, shifts });
  await desk.resolve(ANN, { id: "t" });
  await desk.wait(3600);
  expect((await desk.task("t")).clerkId).toBe("b");
});
