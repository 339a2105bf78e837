import { deskOf, faultsAt, summary } from "../routing/desk";

const CLERKS = { a: { countries: ["Denmark"] }, b: { countries: ["uk", "USA"] } };

test.each([
  ["DK", "a"],
  ["dnk", "a"],
  [" denmark ", "a"],
  ["United Kingdom", "b"],
  ["US", "b"],
  ["Sweden", null],
])("%s goes to %s", async (country, id) => {
  expect(await (await deskOf(CLERKS)).who({ country: { country } })).toBe(id);
});

test("takes the country from the task, else its account", async () => {
  const desk = await deskOf(CLERKS);
  await desk.engine.upsertAccounts([{ id: "acme", country: "GBR" }]);
  expect(await desk.who({ country: {} }, { accountId: "acme", country: "Denmark" })).toBe("a");
  expect(await desk.who({ country: {} }, { accountId: "acme" })).toBe("b");
  await expect(desk.who({ country: {} })).rejects.toMatchObject(
    faultsAt(["input", "country", "country"]),
  );
});

test("refuses an unknown country with a suggestion, and names a known one in full", async () => {
  const desk = await deskOf(CLERKS);
  await expect(desk.who({ country: { country: "Denmrak" } })).rejects.toThrow(
    'Did you mean "Denmark"?',
  );
  expect(await summary(desk, { country: { country: "se" } })).toContain("no clerk serving Sweden.");
});
