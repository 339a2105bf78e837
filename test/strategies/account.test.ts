import { deskOf, faultsAt, refusal, summary } from "../routing/desk";

const ACME = { account: { accountId: "acme" } };

async function open() {
  const desk = await deskOf({
    owner: { capacity: 1, deputyId: "deputy" },
    deputy: {},
    abroad: { departments: ["sales"], countries: ["SE"] },
    elsewhere: { departments: ["billing"], countries: ["DK"] },
    team: { departments: ["sales"], countries: ["DK"], languages: ["da"] },
  });
  await desk.engine.upsertAccounts([
    { id: "acme", ownerId: "owner", country: "DK", department: "sales" },
    { id: "danish", country: "DK" },
    { id: "bare" },
  ]);
  return desk;
}

test("gives the owner, and once the owner is full a clerk of the country and department", async () => {
  const desk = await open();
  expect(await summary(desk, ACME)).toBe('owner is the owner of account "acme".');
  expect(await desk.who({ account: {} }, { accountId: "acme" })).toBe("owner");
  expect(await summary(desk, ACME)).toBe(
    'team is the only free clerk in department "sales" and serving Denmark. ' +
      'owner, the owner of account "acme", is at capacity.',
  );
});

test("gives the deputy while the owner is away", async () => {
  const desk = await open();
  await desk.clerks({ id: "owner", available: false });
  expect(await summary(desk, ACME)).toBe(
    'deputy stands in for owner, the owner of account "acme", who is unavailable.',
  );
});

test("holds the owner to the filters too", async () => {
  const input = { account: { accountId: "acme", where: [{ language: { in: ["da"] } }] } };
  expect(await (await open()).who(input)).toBe("team");
});

test("goes on without an owner who was removed", async () => {
  const desk = await open();
  await desk.engine.removeClerk("owner");
  expect(await desk.who(ACME)).toBe("team");
});

test("uses what an account has, and finds no one for an account that has nothing", async () => {
  const desk = await open();
  expect(await desk.who({ account: { accountId: "danish" } })).toBe("elsewhere");
  expect(await summary(desk, { account: { accountId: "bare" } })).toBe(
    'No one can take it. Skipped account: Account "bare" has no owner, country or department.',
  );
});

test("refuses an account that is unknown or not given", async () => {
  const desk = await open();
  await expect(desk.who({ account: { accountId: "__proto__" } })).rejects.toMatchObject(
    refusal("NOT_FOUND", 'There is no account "__proto__".'),
  );
  await expect(desk.who({ account: {} })).rejects.toMatchObject(
    faultsAt(["input", "account", "accountId"]),
  );
});
