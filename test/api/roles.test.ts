import { buildSchema, graphql, print } from "graphql";
import { guardSchema } from "../../src/api/guard";
import { buildApiSchema } from "../../src/api/schema";
import { ClerksDocument } from "../../src/client";
import { type Role, ROLES } from "../../src/model/roles";
import { createStrategySet } from "../../src/engine/strategy-set";
import { createKey } from "../../src/store/queries/keys";
import { clientWithKey } from "../support/http";
import { startApi } from "./api";

const BY_ROUTERS = {
  resolve: `(input: { match: {} }, task: { id: "t" }) { id }`,
  resolveBatch: `(input: { match: {} }, tasks: [{}]) { id }`,
  reassignTask: `(id: "t", input: { match: {} }) { id }`,
  acceptTask: `(id: "t", clerkId: "ann") { id }`,
  declineTask: `(id: "t", clerkId: "ann") { id }`,
  completeTask: `(id: "t") { id }`,
  cancelTask: `(id: "t") { id }`,
  updateTask: `(id: "t", changes: {}) { id }`,
  assignTask: `(id: "t", clerkId: "ann") { id }`,
  holdTask: `(id: "t") { id }`,
  resumeTask: `(id: "t") { id }`,
  reopenTask: `(id: "t") { id }`,
  setAvailability: `(clerkId: "ann", available: true) { id }`,
  reportOutcome: `(resolutionId: 1, outcome: {}) { id }`,
};

const BY_ADMINS = {
  upsertClerks: `(clerks: { id: "ann" }) { id }`,
  removeClerk: `(id: "ann")`,
  addAbsence: `(absence: { from: "2030-01-01", to: "2030-01-01" })`,
  upsertAccounts: `(accounts: { id: "acme" }) { id }`,
  removeAccount: `(id: "acme")`,
  savePolicy: `(name: "p", strategy: { match: {} }) { name }`,
  removePolicy: `(name: "p")`,
};

const CALLS = { ...BY_ROUTERS, ...BY_ADMINS };
const DENIED = { reader: CALLS, router: BY_ADMINS, admin: {} };
const MUTATIONS = Object.keys(
  buildApiSchema(createStrategySet()).getMutationType()?.getFields() ?? {},
);

async function startAs(role: Role) {
  const api = await startApi();
  const key = await createKey(api.engine.store, { name: role, role }, Date.now());
  return clientWithKey(api.url, key).request;
}

// clerk-keys.test.ts has the role clerk.
test.each(ROLES.filter((role) => role !== "clerk"))(
  "each mutation of the schema allows or denies the role %s",
  async (role) => {
    expect(MUTATIONS.toSorted()).toEqual(Object.keys(CALLS).toSorted());
    const post = await startAs(role);
    const denied: string[] = [];
    for (const name of MUTATIONS) {
      const { errors } = await post(`mutation { ${name}${CALLS[name]} }`);
      const code = errors?.[0].extensions.code;
      expect([undefined, "FORBIDDEN", "CONFLICT", "NOT_FOUND"]).toContain(code);
      if (code === "FORBIDDEN") denied.push(name);
    }
    expect(denied.toSorted()).toEqual(Object.keys(DENIED[role]).toSorted());
    expect((await post(print(ClerksDocument))).errors).toBeUndefined();
  },
);

test("one forbidden mutation stops the whole request, and names both roles", async () => {
  const post = await startAs("router");
  const { errors } = await post(
    `mutation { resolve${CALLS.resolve} removeClerk${CALLS.removeClerk} }`,
  );
  expect(errors).toMatchObject([
    {
      message: "removeClerk needs the role admin, but this key has the role router.",
      extensions: { code: "FORBIDDEN" },
    },
  ]);
  expect((await post("{ tasks { totalCount } }")).data).toEqual({ tasks: { totalCount: 0 } });
});

test("a mutation that declares no role is denied even to an admin", async () => {
  const schema = buildSchema("type Query { fine: Int } type Mutation { forgotten: Int }");
  guardSchema(schema);
  const forgotten = jest.fn();
  const { errors } = await graphql({
    schema,
    source: "mutation { forgotten }",
    rootValue: { forgotten },
    contextValue: { access: { role: "admin" } },
  });
  expect(errors?.[0]?.extensions.code).toBe("FORBIDDEN");
  expect(forgotten).not.toHaveBeenCalled();
});
