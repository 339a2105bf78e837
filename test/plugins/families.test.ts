import path from "node:path";
import { Min } from "class-validator";
import { Field, InputType, Int } from "type-graphql";
import {
  type Candidate,
  conditions,
  filters,
  type Picker,
  pickers,
  type PlanContext,
  pools,
  strategies,
  type TaskFacts,
} from "../../src";
import { ParameterError } from "../../src/kit";
import { freshFolder } from "../support/cli";
import { failed, resolve, serverWith, strategy } from "./support";

@InputType()
class Length {
  @Field(() => Int) @Min(1) atLeast = 4;
}

@filters.strategy({ name: "longId", description: "The id is long.", params: Length })
class LongId {
  run({ atLeast }: Length) {
    if (atLeast > 99) throw new ParameterError("atLeast", "No id is that long.");
    return { passes: ({ id }: Candidate) => id.length >= atLeast };
  }
}

@pickers.strategy({ name: "backwards", description: "In turn, from the last id." })
class Backwards {
  run(): Picker {
    return {
      rotation: {},
      pick(candidates, { state, remember }) {
        const turn = Number(state ?? 0) + 1;
        remember(turn);
        return candidates.at(-turn);
      },
    };
  }
}

@conditions.strategy({ name: "longTitle", description: "The title is long.", params: Length })
class LongTitle {
  run = async ({ atLeast }: Length, { task }: PlanContext) => (task.title ?? "").length >= atLeast;
}

@strategies.strategy({ name: "boss", description: "Bob takes urgent tasks.", priority: 99 })
class Boss {
  run = (_: object, context: PlanContext) => context.search({ among: [pools.clerk("bob")] });
  paramsFor = ({ priority }: TaskFacts) => (priority > 5 ? {} : undefined);
}

const open = () => serverWith([LongId, Backwards, LongTitle, Boss]);

test("a filter works in a strategy and in the list of clerks", async () => {
  const server = await open();
  expect(await resolve(server, { match: { where: [{ longId: {} }] } })).toBe("cyrus");
  const { clerks } = await server.data(
    "{ clerks(where: [{ not: { filter: { longId: {} } } }]) { nodes { id } } }",
  );
  expect(clerks.nodes).toEqual([{ id: "ann" }, { id: "bob" }]);
});

test.each([0, 100])("the parameter %d is refused with its path", async (atLeast) => {
  expect(await resolve(await open(), { match: { where: [{ longId: { atLeast } }] } })).toEqual({
    code: "BAD_USER_INPUT",
    message: expect.stringContaining("input.match.where[0].longId.atLeast: "),
  });
});

test("a picker keeps its state between decisions", async () => {
  const server = await open();
  const next = () => resolve(server, { match: { pick: { backwards: {} } } });
  expect([await next(), await next(), await next()]).toEqual(["cyrus", "bob", "ann"]);
});

test("a condition decides a rule", async () => {
  const server = await open();
  const cases = [{ when: { longTitle: {} }, then: { clerk: { id: "cyrus" } } }];
  const input = { rules: { cases, otherwise: { clerk: { id: "bob" } } } };
  expect(await resolve(server, input, { title: "Hello" })).toBe("cyrus");
  expect(await resolve(server, input, { title: "Hi" })).toBe("bob");
});

test("a strategy joins auto for the tasks that it can handle, and never overfills a clerk", async () => {
  const server = await open();
  expect(await resolve(server, { auto: {} }, { priority: 0 })).toBe("ann");
  await server.data('mutation { upsertClerks(clerks: [{ id: "ann", capacity: 9 }]) { id } }');
  expect(await resolve(server, { auto: {} }, { priority: 9 })).toBe("bob");
  expect(await resolve(server, { boss: {} }, {})).toBeNull();
});

test.each([
  ["StrategyInput", "boss"],
  ["ClerkFilter", "longId"],
  ["ClerkPicker", "backwards"],
  ["TaskCondition", "longTitle"],
])("the catalog of %s lists %s", async (family, name) => {
  const { strategies } = await (await open()).data(`{ strategies(family: "${family}") { name } }`);
  expect(strategies).toContainEqual({ name });
});

test("two servers in one process each see only their own plug-ins", async () => {
  const to = (name: string, id: string) =>
    strategy(name, (context) => context.search({ among: [pools.clerk(id)] }));
  const first = await serverWith([to("mine", "bob"), to("firstOnly", "ann")]);
  const second = await serverWith([to("mine", "cyrus")]);

  expect(await resolve(first, { mine: {} })).toBe("bob");
  expect(await resolve(second, { mine: {} })).toBe("cyrus");
  expect(await resolve(first, { firstOnly: {} })).toBe("ann");
  expect(await resolve(second, { firstOnly: {} })).toMatchObject({ code: "BAD_USER_INPUT" });
  const query = '{ strategies { name } __type(name: "StrategyInput") { inputFields { name } } }';
  expect(JSON.stringify(await first.data(query))).toContain("firstOnly");
  expect(JSON.stringify(await second.data(query))).not.toContain("firstOnly");
});

test("without its plug-in a server starts, a policy fails by name, and a task waits for it", async () => {
  const db = path.join(freshFolder(), "allot.db");
  const before = await serverWith([Boss], { db });
  await before.data('mutation { savePolicy(name: "urgent", strategy: { boss: {} }) { version } }');
  const urgent = { policy: { name: "urgent" } };
  expect(await resolve(before, urgent, { id: "first" })).toBe("bob");
  expect(await resolve(before, urgent, { id: "second" })).toBeNull();
  await before.close();

  const without = await serverWith([], { db });
  expect(await resolve(without, urgent)).toEqual(failed(/"urgent".*"boss"/));
  expect(await resolve(without, { match: {} })).toBe("ann");
  await without.data('mutation { completeTask(id: "first") { id } }');
  const query = '{ task(id: "second") { status } policy(name: "urgent") { strategy } }';
  expect(await without.data(query)).toEqual({
    task: { status: "QUEUED" },
    policy: { strategy: { boss: {} } },
  });
  await without.close();

  const after = await serverWith([Boss], { db });
  await after.engine.settle();
  expect((await after.data(query)).task.status).toBe("ASSIGNED");
});
