import { DATABASES, freshDatabase } from "../support/databases";
import { openServer } from "../support/server";

describe.each(DATABASES)("the demo on %s", (kind) => {
  test("is seeded once, and keeps its user's changes", async () => {
    const db = await freshDatabase(kind);
    const first = await openServer({ db, demo: true });
    await first.data(`mutation { removeClerk(id: "jonas") removePolicy(name: "triage") }`);
    await first.close();

    const second = await openServer({ db, demo: true });
    expect(await second.data("{ clerks { totalCount } policies { name } }")).toEqual({
      clerks: { totalCount: 9 },
      policies: [{ name: "default" }],
    });
    await second.close();
  });

  test("never joins a real roster", async () => {
    const db = await freshDatabase(kind);
    const real = await openServer({ db });
    await real.data(`mutation { upsertClerks(clerks: [{ id: "tom" }]) { id } }`);
    await expect(openServer({ db, demo: true })).rejects.toThrow("has clerks of its own");
    expect(await real.data("{ clerks { nodes { name } } }")).toEqual({
      clerks: { nodes: [{ name: "tom" }] },
    });
    await real.close();
  });
});

test.each([
  [`{ country: { country: "Denmark" } }`, "{}", "freja"],
  [`{ account: { accountId: "nordlys" } }`, "{}", "astrid"],
  [`{ policy: { name: "triage" } }`, `{ title: "Wrong invoice" }`, "freja"],
])("%s finds a clerk on a Sunday night", async (input, task, id) => {
  const server = await openServer({ demo: true, clock: () => Date.UTC(2030, 0, 6, 2) });
  expect(await server.data(`{ preview(input: ${input}, task: ${task}) { clerk { id } } }`)).toEqual(
    {
      preview: { clerk: { id } },
    },
  );
});

test.each([true, false])("a server with demo: %s says so", async (demo) => {
  const server = await openServer({ demo });
  expect(await server.data("{ isDemo }")).toEqual({ isDemo: demo });
});

test("a task that triage routes counts under the department that it went to", async () => {
  const server = await openServer({ demo: true });
  const { resolve } = await server.data(`mutation {
    resolve(input: { policy: { name: "triage" } }, task: { title: "Wrong invoice" }) {
      task { department effectiveDepartment }
    }
  }`);
  expect(resolve.task).toEqual({ department: null, effectiveDepartment: "billing" });
});
