import {
  type BatchMode,
  PoliciesDocument,
  PolicyDocument,
  PreviewDocument,
  RemovePolicyDocument,
  ReportOutcomeDocument,
  ResolutionDocument,
  ResolveBatchDocument,
  ResolveDocument,
  SavePolicyDocument,
  UpsertClerksDocument,
} from "../../src/client";
import { DATABASES } from "../support/databases";
import { START, startApi } from "./api";

const DENMARK = { country: { country: "Denmark" } };

describe.each(DATABASES)("routing on %s", (kind) => {
  async function startWith(...clerks) {
    const api = await startApi(kind);
    await api.request(UpsertClerksDocument, { clerks });
    return api;
  }

  test("resolve answers with the clerk and the reason, and records both", async () => {
    const api = await startWith(
      { id: "ann", name: "Ann", countries: ["DK"] },
      { id: "bo", countries: ["DK"], available: false },
      { id: "cy", countries: ["SE"] },
    );
    const { resolve } = await api.request(ResolveDocument, { input: DENMARK });
    const rejections = [{ reason: "UNAVAILABLE", count: 1 }];
    expect(resolve).toEqual({
      id: "1",
      strategy: "country",
      path: ["country"],
      createdAt: START,
      clerk: { id: "ann", name: "Ann" },
      task: null,
      policies: [],
      explanation: {
        summary: expect.stringContaining("Ann"),
        steps: [{ path: ["country"], considered: 2, eligible: 1, rejections, note: null }],
      },
    });
    expect(await api.request(ResolutionDocument, { id: "1" })).toEqual({
      resolution: { ...resolve, input: DENMARK, outcome: null },
    });
  });

  test("an idempotency key returns the stored answer, and refuses other content", async () => {
    const api = await startWith({ id: "ann" }, { id: "bo" });
    const request = { input: { match: {} }, idempotencyKey: "k" };
    const first = await api.request(ResolveDocument, request);
    expect(await api.request(ResolveDocument, request)).toEqual(first);
    expect(
      await api.refusal(`mutation { resolve(input: { auto: {} }, idempotencyKey: "k") { id } }`),
    ).toMatchObject({ code: "CONFLICT" });
  });

  test("preview answers for any instant and stores nothing", async () => {
    const shifts = [{ days: ["MONDAY"], from: "21:00", to: "02:00" }];
    const api = await startWith({ id: "ann", timeZone: "Europe/Copenhagen", shifts });
    const clerkAt = async (at?: string) =>
      (await api.request(PreviewDocument, { input: { match: {} }, at })).preview.clerk?.id;
    expect(await clerkAt()).toBeUndefined();
    expect(await clerkAt("2027-01-05T01:59:00+01:00")).toBe("ann");
    expect(await clerkAt("2027-01-05T01:00:00Z")).toBeUndefined();
    expect(await api.data("{ resolutions { totalCount } }")).toEqual({
      resolutions: { totalCount: 0 },
    });
  });

  test.each<[BatchMode | undefined, (string | undefined)[]]>([
    [undefined, ["bo", "ann"]],
    ["IN_ORDER", ["ann", undefined]],
  ])("resolveBatch in mode %s gives %j", async (mode, expected) => {
    const api = await startWith(
      { id: "ann", capacity: 1, skills: [{ name: "tax", level: 9 }, { name: "law" }] },
      { id: "bo", capacity: 1, skills: [{ name: "tax" }] },
    );
    const tasks = ["tax", "law"].map((name) => ({ id: name, skills: [{ name }] }));
    const batch = await api.request(ResolveBatchDocument, { input: { skills: {} }, tasks, mode });
    expect(batch.resolveBatch.map(({ task }) => task?.id)).toEqual(["tax", "law"]);
    expect(batch.resolveBatch.map(({ clerk }) => clerk?.id)).toEqual(expected);
  });

  test("a reported outcome is read back", async () => {
    const api = await startWith({ id: "ann" });
    const { resolve } = await api.request(ResolveDocument, { input: { match: {} } });
    const request = { resolutionId: resolve.id, outcome: { success: false } };
    expect((await api.request(ReportOutcomeDocument, request)).reportOutcome).toMatchObject({
      clerk: { id: "ann" },
      outcome: { success: false, rating: null, createdAt: START },
    });
  });

  test("a resolution names the policy version that it used, which outlives removal", async () => {
    const api = await startWith({ id: "ann", countries: ["DK"] });
    const save = async (name, strategy) =>
      (await api.request(SavePolicyDocument, { name, strategy })).savePolicy;
    const read = async (version?: number) =>
      (await api.request(PolicyDocument, { name: "nordic", version })).policy;
    const first = await save("nordic", { auto: {} });
    const second = await save("nordic", DENMARK);
    const other = await save("anyone", { match: {} });
    expect(first).toEqual({
      name: "nordic",
      version: 1,
      strategy: { auto: { by: "PRIORITY" } },
      removed: false,
      savedBy: null,
      createdAt: START,
    });
    expect([await read(), await read(1), await read(3)]).toEqual([second, first, null]);
    expect(await api.request(PoliciesDocument)).toEqual({ policies: [other, second] });

    const { resolve } = await api.request(ResolveDocument, {
      input: { policy: { name: "nordic" } },
    });
    expect(resolve.policies).toEqual([{ name: "nordic", version: 2 }]);

    expect(await api.request(RemovePolicyDocument, { name: "nordic" })).toEqual({
      removePolicy: true,
    });
    expect([await read(), await read(2)]).toEqual([null, { ...second, removed: true }]);
    expect(await api.request(PoliciesDocument)).toEqual({ policies: [other] });
  });

  test("an id that cannot exist is simply not found", async () => {
    const api = await startWith({ id: "ann" });
    await api.request(ResolveDocument, { input: { match: {} }, task: {} });
    const query = `query ($id: ID!) {
      resolution(id: $id) { id } task(id: $id) { id } clerk(id: $id) { id } account(id: $id) { id }
    }`;
    for (const id of [
      "",
      " ",
      "x",
      "0",
      "-1",
      "01",
      "1.0",
      "1e0",
      "99999999999",
      "9".repeat(300),
    ]) {
      expect(Object.values(await api.data(query, { id }))).toEqual([null, null, null, null]);
      for (const call of ["reportOutcome(resolutionId: $id, outcome: {})", "cancelTask(id: $id)"]) {
        const refusal = await api.refusal(`mutation ($id: ID!) { ${call} { id } }`, { id });
        expect(refusal.code).toBe("NOT_FOUND");
      }
    }
  });
});
