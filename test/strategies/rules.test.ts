import { deskOf, only, summary } from "../routing/desk";

const CLERKS = { a: {}, b: {}, c: {} };
const cases = [
  { when: { priority: { atLeast: 5 } }, then: only("a") },
  { when: { words: { allow: ["refund"] } }, then: only("b") },
];
const RULES = { rules: { cases, otherwise: only("c") } };

test.each([
  [{ priority: 5, title: "refund" }, "a is the clerk asked for. Rule 1 (priority) applies."],
  [{ priority: 4, title: "refund" }, "b is the clerk asked for. Rule 2 (words) applies."],
  [{}, "c is the clerk asked for. No rule applies to this task."],
])("the first case that holds for %j decides", async (task, expected) => {
  expect(await summary(await deskOf(CLERKS), RULES, task)).toBe(expected);
});

test("a case that finds no one does not fall through", async () => {
  const desk = await deskOf({ ...CLERKS, a: { available: false } });
  expect(await desk.who(RULES, { priority: 5, title: "refund" })).toBeNull();
});

test("without `otherwise`, a task that fits no case gets no one", async () => {
  expect(await summary(await deskOf(CLERKS), { rules: { cases } })).toBe(
    "No one can take it. Skipped rules: No rule applies to this task.",
  );
});

test.each([
  [{ priority: 5 }, "Rule 1 (priority) applies. Skipped country: No country"],
  [{}, "No rule applies to this task. Skipped account: No account"],
])("says which case led %j to a strategy that does not apply", async (task, expected) => {
  const input = {
    rules: { cases: [{ ...cases[0], then: { country: {} } }], otherwise: { account: {} } },
  };
  expect(await summary(await deskOf(CLERKS), input, task)).toBe(
    `No one can take it. ${expected} was given, and the task supplies none.`,
  );
});
