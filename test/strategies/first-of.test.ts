import { deskOf, firstOf, inDepartment, only, turns } from "../routing/desk";

const CLERKS = { a: { capacity: 1 }, b: { capacity: 1 }, c: { departments: ["sales"] } };

test("moves on only when a strategy finds no one free", async () => {
  const input = firstOf(only("a"), firstOf(only("b"), inDepartment("sales")));
  expect(await turns(await deskOf(CLERKS), 4, input, {})).toBe("abcc");
});

test("skips with a note what does not apply, and has no step for what it did not try", async () => {
  const noLanguage = { match: { where: [{ language: {} }] } };
  const unknownAccount = { account: { accountId: "gone" } };
  const input = firstOf({ country: {} }, noLanguage, unknownAccount, firstOf(only("a")), only("b"));
  expect(await (await deskOf(CLERKS)).preview(input)).toMatchObject({
    strategy: "firstOf",
    path: ["firstOf", "firstOf", "clerk"],
    explanation: {
      steps: [
        { path: ["firstOf", "country"], note: "No country was given, and the task supplies none." },
        { path: ["firstOf", "match"], note: "No language was given, and the task supplies none." },
        { path: ["firstOf", "account"], note: 'There is no account "gone".' },
        { path: ["firstOf", "firstOf", "clerk"], eligible: 1 },
      ],
    },
  });
});

test("advances only the rotation of the strategy that decided", async () => {
  const desk = await deskOf(CLERKS);
  const rotating = { match: { pick: { roundRobin: {} } } };
  await desk.who(firstOf(only("c"), rotating));
  expect(await desk.who(rotating)).toBe("a");
});
