import {
  AccountDocument,
  type ClerkInput,
  ClerkDocument,
  ClerksDocument,
  RemoveAccountDocument,
  RemoveClerkDocument,
  ResolveDocument,
  UpsertAccountsDocument,
  UpsertClerksDocument,
} from "../../src/client";
import { DATABASES } from "../support/databases";
import { startApi } from "./api";

const ANN = {
  id: "ann",
  name: "Ann Berg",
  email: "ann@example.com",
  available: false,
  departments: ["Billing"],
  countries: ["DK"],
  languages: ["Danish"],
  skills: [{ name: "tax", level: 70 }],
  attributes: [{ name: "tier", value: "gold" }],
  capacity: 3,
  weight: 2,
  intake: { tasks: 4, perSeconds: 600 },
  timeZone: "Europe/Copenhagen",
  shifts: [{ days: ["MONDAY", "FRIDAY"], from: "21:00", to: "02:00" }],
  absences: [{ from: "2028-02-29", to: "2028-02-29" }],
  deputyId: "bo",
  wrapUpSeconds: 30,
  maxMissedOffers: 2,
} satisfies Required<ClerkInput>;

const DEFAULTS = {
  email: null,
  available: true,
  departments: [],
  countries: [],
  languages: [],
  skills: [],
  attributes: [],
  capacity: null,
  weight: 1,
  intake: null,
  timeZone: "UTC",
  shifts: [],
  absences: [],
  deputyId: null,
  wrapUpSeconds: null,
  maxMissedOffers: null,
  status: "FREE",
  load: 0,
};

describe.each(DATABASES)("the roster on %s", (kind) => {
  test("every field of a clerk is read back", async () => {
    const api = await startApi(kind);
    const { upsertClerks } = await api.request(UpsertClerksDocument, {
      clerks: [ANN, { id: "bo" }],
    });
    expect(upsertClerks).toEqual([
      { ...ANN, status: "UNAVAILABLE", load: 0 },
      { ...DEFAULTS, id: "bo", name: "bo" },
    ]);
    expect(await api.request(ClerkDocument, { id: "ann" })).toEqual({ clerk: upsertClerks[0] });
    expect(await api.data(`{ clerk(id: "ann") { removed deputy { id deputy { id } } } }`)).toEqual({
      clerk: { removed: false, deputy: { id: "bo", deputy: null } },
    });
  });

  test("an upsert keeps fields left out and clears those set to null", async () => {
    const api = await startApi(kind);
    await api.request(UpsertClerksDocument, { clerks: [ANN, { id: "bo" }] });

    const kept = await api.request(UpsertClerksDocument, { clerks: [{ id: "ann", capacity: 0 }] });
    expect(kept.upsertClerks).toEqual([{ ...ANN, capacity: 0, status: "UNAVAILABLE", load: 0 }]);

    const nulls = Object.fromEntries(Object.keys(ANN).map((field) => [field, null]));
    const cleared = await api.request(UpsertClerksDocument, { clerks: [{ ...nulls, id: "ann" }] });
    expect(cleared.upsertClerks).toEqual([{ ...DEFAULTS, id: "ann", name: "ann" }]);
  });

  test("clerks are filtered by `where`, free or not", async () => {
    const api = await startApi(kind);
    await api.request(UpsertClerksDocument, { clerks: [ANN, { id: "bo", countries: ["Sweden"] }] });
    const idsWhere = async (where) =>
      (await api.request(ClerksDocument, { where })).clerks.nodes.map(({ id }) => id);
    expect(await idsWhere([{ country: { in: ["Denmark"] } }])).toEqual(["ann"]);
    expect(await idsWhere([{ not: { filter: { skill: { name: "TAX" } } } }])).toEqual(["bo"]);
    expect(await idsWhere(null)).toEqual(["ann", "bo"]);
  });

  test("a removed clerk is off the roster, but history still shows them", async () => {
    const api = await startApi(kind);
    await api.request(UpsertClerksDocument, { clerks: [{ id: "ann", name: "Ann" }] });
    await api.request(ResolveDocument, { input: { match: {} }, task: { id: "t" } });

    expect(await api.request(RemoveClerkDocument, { id: "ann" })).toEqual({ removeClerk: true });
    expect(await api.request(RemoveClerkDocument, { id: "ann" })).toEqual({ removeClerk: false });
    const ann = { name: "Ann", removed: true };
    expect(
      await api.data(`{
        clerk(id: "ann") { id }
        clerks { totalCount }
        resolutions(clerkId: "ann") { nodes { clerk { name removed } } }
        events { type previousClerk { name removed } }
      }`),
    ).toEqual({
      clerk: null,
      clerks: { totalCount: 0 },
      resolutions: { nodes: [{ clerk: ann }] },
      events: [
        { type: "TASK_ASSIGNED", previousClerk: null },
        { type: "TASK_QUEUED", previousClerk: ann },
      ],
    });
  });

  test("an account is saved, patched and removed", async () => {
    const api = await startApi(kind);
    await api.request(UpsertClerksDocument, { clerks: [{ id: "ann" }] });
    const acme = { id: "acme", name: "Acme", country: "DK", department: "sales", ownerId: "ann" };
    const upsert = async (account) =>
      (await api.request(UpsertAccountsDocument, { accounts: [account] })).upsertAccounts;

    expect(await upsert({ ...acme, country: "Denmark" })).toEqual([acme]);
    expect(await upsert({ id: "acme", name: null })).toEqual([{ ...acme, name: null }]);
    expect(await api.data(`{ account(id: "acme") { country owner { id } } }`)).toEqual({
      account: { country: "DK", owner: { id: "ann" } },
    });
    expect(await api.request(RemoveAccountDocument, { id: "acme" })).toEqual({
      removeAccount: true,
    });
    expect(await api.request(RemoveAccountDocument, { id: "acme" })).toEqual({
      removeAccount: false,
    });
    expect(await api.request(AccountDocument, { id: "acme" })).toEqual({ account: null });
  });
});

test("a clerk with no capacity is given no more load than GraphQL's Int can show", async () => {
  const api = await startApi();
  await api.request(UpsertClerksDocument, { clerks: [{ id: "ann" }] });
  const batch = `mutation ($tasks: [TaskInput!]!) {
    resolveBatch(input: { match: {} }, tasks: $tasks, mode: IN_ORDER) { id }
  }`;
  for (let i = 0; i < 3; i++)
    await api.data(batch, { tasks: Array(720).fill({ cost: 1_000_000 }) });
  expect((await api.request(ClerkDocument, { id: "ann" })).clerk?.load).toBe(2_147_000_000);
});
