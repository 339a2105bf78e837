// Each change that can give a waiting task a clerk.
import { DATABASES } from "../support/databases";
import { MONDAY_NOON } from "../support/engine";
import { ANYONE, BILLING, billing, only, openOffice, SALES, states } from "./helpers";

const HOUR = 3600;
const FULL = [billing("A", { capacity: 1 })];
const POLICY = { policy: { name: "p", orDefault: true } };
const monday = (from, to) => [{ days: ["MONDAY"], from, to }];
const holding =
  (more = {}) =>
  (office) =>
    office.resolve(only("A"), { id: "held", ...more });
const editing = (patch) => (office) => office.clerks(patch);
const saving = (name, input) => (office) => office.savePolicy(name, input);
const account = (fields) => (office) => office.engine.upsertAccounts([{ id: "acme", ...fields }]);
const after = (seconds, then) => ({ rules: { cases: [{ when: { waited: { seconds } }, then }] } });

/** In each case a task waits with `input` until `change` gives it to A. */
const BY_REQUEST = {
  "a task is completed": {
    clerks: FULL,
    first: holding(),
    change: (it) => it.engine.completeTask("held"),
  },
  "a task is cancelled": {
    clerks: FULL,
    first: holding(),
    change: (it) => it.engine.cancelTask("held"),
  },
  "a task is reassigned": {
    clerks: FULL,
    first: holding(),
    change: (it) => it.reassign("held", SALES),
  },
  "an offer is declined": {
    clerks: FULL,
    first: holding({ acceptWithinSeconds: 60 }),
    change: (it) => it.engine.declineTask("held", "A"),
  },
  "a capacity is raised": {
    clerks: FULL,
    first: holding(),
    change: editing({ id: "A", capacity: 2 }),
  },
  "an intake limit is lifted": {
    clerks: [billing("A", { intake: { tasks: 1, perSeconds: 60 } })],
    first: holding(),
    change: editing({ id: "A", intake: null }),
  },
  "a clerk is added": { clerks: [], change: editing(billing("A")) },
  "a clerk signs in": {
    clerks: [billing("A", { available: false })],
    change: editing({ id: "A", available: true }),
  },
  "a clerk joins the department": { change: editing(billing("A")) },
  "a clerk's level rises": {
    clerks: [{ id: "A", skills: [{ name: "tax", level: 1 }] }],
    input: { skills: { required: [{ name: "Tax", minLevel: 5 }] } },
    change: editing({ id: "A", skills: [{ name: "tax", level: 5 }] }),
  },
  "a clerk leaves a department that is ruled out": {
    clerks: [billing("A")],
    input: { match: { where: [{ not: { filter: { department: { in: ["billing"] } } } }] } },
    change: editing({ id: "A", departments: [] }),
  },
  "a full clerk signs out, so that their deputy stands in": {
    clerks: [{ id: "A" }, { id: "B", capacity: 0, deputyId: "A" }],
    input: only("B"),
    change: editing({ id: "B", available: false }),
  },
  "a deputy names a deputy": {
    clerks: [
      { id: "A" },
      { id: "B", available: false },
      { id: "C", available: false, deputyId: "B" },
    ],
    input: only("C"),
    change: editing({ id: "B", deputyId: "A" }),
  },
  "its policy is saved": { first: saving("p", SALES), input: POLICY, change: saving("p", ANYONE) },
  "a policy within its policy is saved": {
    first: (it) =>
      it.savePolicy("inner", SALES).then(() => it.savePolicy("p", { policy: { name: "inner" } })),
    input: POLICY,
    change: saving("inner", ANYONE),
  },
  "its policy is removed": {
    first: saving("p", SALES),
    input: POLICY,
    change: (it) => it.engine.removePolicy("p"),
  },
  "its account gets an owner": {
    first: account({}),
    input: { account: {} },
    change: account({ ownerId: "A" }),
  },
  "its account is made": {
    input: { firstOf: { strategies: [{ account: {} }] } },
    change: account({ ownerId: "A" }),
  },
  "its account is removed": {
    first: account({ department: "sales" }),
    input: { auto: {} },
    change: (it) => it.engine.removeAccount("acme"),
  },
  "its sticky key goes to a clerk": {
    input: { sticky: { otherwise: SALES } },
    change: (it) =>
      it.resolve({ sticky: { key: "acme", otherwise: ANYONE } }).then(() => it.wait(0)),
  },
  "a review comes in": {
    first: holding(),
    input: { satisfaction: { minReviews: 1 } },
    change: (it) => it.engine.completeTask("held", { success: true, rating: 4 }),
  },
};

/** In each case a task waits with `input` for `seconds` after Monday noon, and then goes to A. */
const BY_TIME = {
  "a shift starts": { clerks: [billing("A", { shifts: monday("13:00", "14:00") })], seconds: HOUR },
  "a shift starts next week": {
    clerks: [billing("A", { shifts: monday("09:00", "10:00") })],
    seconds: 165 * HOUR,
  },
  "a shift starts after the clocks have gone forward": {
    clerks: [
      billing("A", {
        timeZone: "Europe/Copenhagen",
        shifts: [{ days: ["SUNDAY"], from: "02:30", to: "05:00" }],
        absences: [{ from: "2026-01-01", to: "2026-03-28" }],
      }),
    ],
    seconds: (Date.parse("2026-03-29T01:00Z") - MONDAY_NOON) / 1000,
  },
  "an absence ends in the clerk's time zone": {
    clerks: [
      billing("A", {
        timeZone: "Asia/Tokyo",
        absences: [{ from: "2026-01-05", to: "2026-01-05" }],
      }),
    ],
    seconds: 3 * HOUR,
  },
  "an intake window ends": {
    clerks: [billing("A", { intake: { tasks: 1, perSeconds: 90 } })],
    first: holding(),
    seconds: 90,
  },
  "an offer expires": {
    clerks: [...FULL, { id: "B" }],
    first: (it) => it.resolve(ANYONE, { acceptWithinSeconds: 45 }),
    seconds: 45,
  },
  "a full clerk's shift ends, so that their deputy stands in": {
    clerks: [
      { id: "A" },
      { id: "B", capacity: 0, deputyId: "A", shifts: monday("09:00", "13:00") },
    ],
    input: only("B"),
    seconds: HOUR,
  },
  "it has waited long enough": { input: after(300, ANYONE), seconds: 300 },
  "it has waited for a second step": { input: after(100, after(200, ANYONE)), seconds: 200 },
};

describe.each(DATABASES)("on %s a waiting task is served", (kind) => {
  async function waiting({ clerks = [{ id: "A" }], first = (_) => {}, input = BILLING }) {
    const office = await openOffice(kind, clerks);
    await first(office);
    expect(await office.who(input, { id: "T", accountId: "acme" })).toBeNull();
    return office;
  }

  test.each(Object.entries(BY_REQUEST))("when %s", async (_, setting) => {
    const office = await waiting(setting);
    await setting.change(office);
    expect(await states(office, "T")).toEqual(["ASSIGNED A"]);
  });

  test.each(Object.entries(BY_REQUEST))("when, through another process, %s", async (_, setting) => {
    const office = await waiting(setting);
    await setting.change(await office.another({ upkeep: "off" }));
    await office.engine.settle();
    expect(await states(office, "T")).toEqual(["ASSIGNED A"]);
  });

  test.each(Object.entries(BY_TIME))("at the moment when %s", async (_, setting) => {
    const office = await waiting(setting);
    while ((await office.task("T")).status === "QUEUED") {
      expect(office.engine.nextDueTime()).toBeGreaterThan(office.time.now);
      office.time.now = office.engine.nextDueTime();
      expect(office.time.now).toBeLessThanOrEqual(MONDAY_NOON + setting.seconds * 1000);
      await office.engine.settle();
    }
    const updatedAt = MONDAY_NOON + setting.seconds * 1000;
    expect(await office.task("T")).toMatchObject({ clerkId: "A", updatedAt });
  });

  test.each(Object.entries(BY_TIME))("at start if, while no server ran, %s", async (_, setting) => {
    const office = await waiting(setting);
    await office.engine.close();
    office.time.now += setting.seconds * 1000;
    await office.start();
    expect(await states(office, "T")).toEqual(["ASSIGNED A"]);
  });
});
