import {
  buildSchema,
  getNamedType,
  graphql,
  type GraphQLObjectType,
  isLeafType,
  isObjectType,
  isRequiredArgument,
  print,
} from "graphql";
import { OPEN_TO_CLERKS } from "../../src/api/clerk-access";
import { guardSchema } from "../../src/api/guard";
import { buildApiSchema } from "../../src/api/schema";
import * as documents from "../../src/client";
import { createStrategySet } from "../../src/engine/strategy-set";
import { DATABASES } from "../support/databases";
import { until } from "../support/http";
import { startApi } from "./api";
import { openDesk } from "./clerk-desk";

const schema = buildApiSchema(createStrategySet());
const codeOf = ({ errors }) => errors?.[0].extensions.code ?? "OK";

describe("a walk of the whole schema with a clerk's key", () => {
  /** A valid value for each type of argument that a field requires. */
  const VALUES = {
    ID: '"gained"',
    String: '"x"',
    Int: "1",
    Boolean: "true",
    DateTime: '"2027-01-01T00:00:00Z"',
    StrategyInput: "{ match: {} }",
    ClerkInput: '{ id: "x" }',
    AccountInput: '{ id: "x" }',
    AbsenceInput: '{ from: "2030-01-01", to: "2030-01-01" }',
  };

  /** Each open root field, with arguments that aim at Ann's own and at what is not. */
  const CALLS = {
    Query: {
      viewer: [""],
      lastEventId: [""],
      clerk: ['(id: "ann")', '(id: "secret")'],
      task: ["gained", "offered", "lost", "secret task", "secret waiting"].map(
        (id) => `(id: "${id}")`,
      ),
      tasks: ["", "(clerkId: null)", '(clerkId: "ann")', "(status: QUEUED)"],
      events: ["", "(clerkId: null)", '(clerkId: "ann")'],
    },
    Mutation: {
      acceptTask: ['(id: "offered", clerkId: "ann")'],
      declineTask: ['(id: "unwanted", clerkId: "ann")'],
      holdTask: ['(id: "gained")'],
      resumeTask: ['(id: "gained")'],
      completeTask: ['(id: "gained")'],
      setAvailability: ['(clerkId: "ann", available: true)'],
    },
    Subscription: { events: ["(after: 0)"] },
  };

  const isOpen = (type, field) => OPEN_TO_CLERKS.has(`${type.name}.${field.name}`);
  const fieldsOf = (type) => Object.values((type as GraphQLObjectType).getFields());

  function callOf({ name, args }) {
    const given = args.filter(isRequiredArgument).map(({ name, type }) => {
      const named = getNamedType(type);
      return `${name}: ${VALUES[named.name] ?? named.getValues?.()[0].name ?? "{}"}`;
    });
    return given.length ? `${name}(${given})` : name;
  }

  /** Selects every open field below a type, at any depth. */
  function everythingOpen(type) {
    if (isLeafType(type)) return "";
    const open = fieldsOf(type).filter((field) => isOpen(type, field));
    return `{ ${open.map((field) => callOf(field) + everythingOpen(getNamedType(field.type)))} }`;
  }

  /** Each path of open fields that ends in a closed one. */
  function* closedPaths(type) {
    for (const field of fieldsOf(type)) {
      const inner = getNamedType(field.type);
      if (!isOpen(type, field)) yield callOf(field) + (isLeafType(inner) ? "" : " { __typename }");
      else if (isObjectType(inner)) {
        for (const rest of closedPaths(inner)) yield `${callOf(field)} { ${rest} }`;
      }
    }
  }

  test("opens only fields that exist, and only the operations that the role is meant to have", () => {
    const missing = [...OPEN_TO_CLERKS].filter((it) => {
      const [type, field] = it.split(".");
      return !schema.getType(type)?.getFields()[field];
    });
    expect(missing).toEqual([]);
    for (const [name, calls] of Object.entries(CALLS)) {
      const root = schema.getType(name);
      const open = fieldsOf(root).filter((field) => isOpen(root, field));
      expect(open.map((it) => it.name).sort()).toEqual(Object.keys(calls).sort());
    }
  });

  test.each(DATABASES)("on %s shows nothing of another's through any open field", async (kind) => {
    const { ann, admin } = await openDesk(kind);
    const answers = [];
    for (const [root, calls] of Object.entries(CALLS)) {
      for (const [name, variants] of Object.entries(calls)) {
        const selection = everythingOpen(getNamedType(schema.getType(root).getFields()[name].type));
        for (const args of variants) {
          const query = `${root.toLowerCase()} { ${name}${args} ${selection} }`;
          if (root !== "Subscription") {
            answers.push(await ann.data(query));
            continue;
          }
          const seen = ann.follow(query);
          await admin.data(`mutation {
            cancelTask(id: "secret task") { id } assignTask(id: "offered", clerkId: "secret") { id } }`);
          const { events } = await admin.data('{ events(clerkId: "ann") { id } }');
          await until(() => seen.results.length >= events.length);
          expect(seen.events).toMatchObject(events);
          answers.push(seen.results);
        }
      }
    }
    const text = JSON.stringify(answers);
    expect(text).not.toMatch(/secret|errors/i);
    for (const own of ["Mine", "Ann's phone", '"lost"', "TASK_DECLINED"])
      expect(text).toContain(own);
  });

  test("is refused every closed field, by HTTP and WebSocket, and changes nothing", async () => {
    const { ann, api } = await openDesk();
    const before = await api.engine.lastEventId();
    const queries = Object.keys(CALLS).flatMap((root) =>
      [...closedPaths(schema.getType(root))].map((path) => `${root.toLowerCase()} { ${path} }`),
    );
    expect(queries).toContain("subscription { events { task { resolution { __typename } } } }");
    for (const query of queries) {
      const ways = query.startsWith("subscription") ? [ann.ask] : [ann.ask, ann.request];
      for (const send of ways) {
        const { errors } = await send(query);
        expect([query, errors?.[0].message]).toEqual([query, expect.stringContaining("is closed")]);
      }
    }
    expect(await api.engine.lastEventId()).toBe(before);
  });
});

test("a field that is added later is closed, behind a fragment or an alias too", async () => {
  const later = buildSchema("type Query { task: Task, news: Int } type Task { id: ID, notes: ID }");
  guardSchema(later);
  const rootValue = { task: { id: 1, notes: 2 }, news: 3 };
  const ask = async (source, role) =>
    codeOf(await graphql({ schema: later, source, rootValue, contextValue: { access: { role } } }));
  for (const source of [
    "{ news }",
    "{ __typename task { id: notes } }",
    "{ task { ... { ...A } } } fragment A on Task { ...B } fragment B on Task { notes }",
  ]) {
    expect([await ask(source, "clerk"), await ask(source, "reader")]).toEqual(["FORBIDDEN", "OK"]);
  }
  expect(await ask("{ task { id __typename } __schema { types { name } } }", "clerk")).toBe("OK");
});

test("a clerk's key cannot act on another's task, in another's name, or review itself", async () => {
  const { ann, api } = await openDesk();
  const before = await api.engine.lastEventId();
  const calls = [
    ...["lost", "secret waiting", "unknown"].flatMap((id) => [
      ...["hold", "resume", "complete"].map((verb) => `${verb}Task(id: "${id}")`),
      ...["accept", "decline", "complete"].map(
        (verb) => `${verb}Task(id: "${id}", clerkId: "secret")`,
      ),
    ]),
    'acceptTask(id: "offered", clerkId: "secret")',
    'completeTask(id: "gained", outcome: { rating: 5 })',
    'setAvailability(clerkId: "secret", available: false)',
    'setAvailability(clerkId: "secre", available: false)',
  ];
  for (const query of [
    ...calls.map((call) => `mutation { ${call} { id } }`),
    '{ tasks(clerkId: "secret") { totalCount } }',
    '{ events(clerkId: "secret") { id } }',
    'subscription { events(clerkId: "secret") { id } }',
  ]) {
    expect([query, codeOf(await ann.ask(query))]).toEqual([query, "FORBIDDEN"]);
  }
  expect(await api.engine.lastEventId()).toBe(before);
  expect((await fetch(`${api.url}/metrics`, { headers: ann.headers })).status).toBe(403);
});

test("a task that is taken away as its clerk completes it stays with its new holder", async () => {
  const { ann, api } = await openDesk();
  const complete = api.engine.completeTask.bind(api.engine);
  jest.spyOn(api.engine, "completeTask").mockImplementation(async (...args) => {
    await api.engine.assignTask("gained", "secret");
    return complete(...args);
  });
  expect(codeOf(await ann.request('mutation { completeTask(id: "gained") { id } }'))).toBe(
    "FORBIDDEN",
  );
  expect((await api.engine.records.tasksById(["gained"])).get("gained")).toMatchObject({
    status: "ASSIGNED",
    clerkId: "secret",
  });
});

test("the typed client's operations for a clerk's screen work with a clerk's key", async () => {
  const { ann } = await openDesk();
  const variables = { id: "offered", clerkId: "ann", available: true };
  for (const name of "Viewer Tasks Events AcceptTask HoldTask ResumeTask CompleteTask SetAvailability".split(
    " ",
  )) {
    const answer = await ann.request(print(documents[`${name}Document`]), variables);
    expect([name, answer.errors]).toEqual([name, undefined]);
  }
});

test.each(DATABASES)("on %s a key ends with its clerk, though the id comes back", async (kind) => {
  const { ann, other, admin, api, clientFor } = await openDesk(kind);
  const seen = ann.follow("subscription { events(after: 0) { id } }");
  await until(() => seen.events.length);
  await admin.data(
    'mutation { removeClerk(id: "ann") upsertClerks(clerks: { id: "ann" }) { id } }',
  );
  expect(codeOf(await ann.request("{ viewer { name } }"))).toBe("UNAUTHENTICATED");
  await until(() => seen.failure);
  expect(seen.failure.code).toBe(4403);
  expect(codeOf(await other.request("{ viewer { name } }"))).toBe("OK");

  const successor = await clientFor("Ann's phone", "clerk", "ann");
  await api.engine.upsertClerks([], { removeIds: ["ann"], dryRun: true });
  expect(codeOf(await successor.request("{ viewer { name } }"))).toBe("OK");
  await api.engine.upsertClerks([], { removeIds: ["ann"] });
  expect(codeOf(await successor.request("{ viewer { name } }"))).toBe("UNAUTHENTICATED");
  await expect(clientFor("late", "clerk", "ann")).rejects.toThrow('There is no clerk "ann".');
});

test("the viewer, events and policies name the caller's key, or no one without keys", async () => {
  const ask = "{ viewer { name role clerk { id } } }";
  expect(await (await startApi()).data(ask)).toEqual({
    viewer: { name: null, role: "admin", clerk: null },
  });
  const { admin } = await openDesk();
  expect(await admin.data(ask)).toEqual({
    viewer: { name: "secret admin", role: "admin", clerk: null },
  });
  const { events, policy } = await admin.data(
    '{ events { type actor } policy(name: "secret") { savedBy } }',
  );
  expect([events[0].actor, policy.savedBy]).toEqual(["secret admin", "secret admin"]);
  expect(events).toContainEqual({ type: "TASK_DECLINED", actor: "secret key" });
});
