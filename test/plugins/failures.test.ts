// The time-outs here are real, as no fake clock can stop a loop. Each races only against code that
// never ends, so the speed of the machine decides nothing.
import { conditions, filters, pickers, type PlanContext, pools, strategies } from "../../src";
import { PLUGIN_RETRY_MS } from "../../src/routing/plan/steps";
import { failed, resolve, serverWith, strategy } from "./support";

function raise(): never {
  throw new Error("The secret is 1234.");
}

function spin(): never {
  for (;;);
}

/** As endless as `spin`, and as deaf to timers, but it leaves the processor to other tests. */
function loop(): never {
  for (const cell = new Int32Array(new SharedArrayBuffer(4)); ;) Atomics.wait(cell, 0, 0, 10);
}

const never = () => new Promise<never>(() => {});
const THREW = /"faulty".* the server's log has the cause/;
const UNSOUND = /"faulty" returned something that its family does not allow/;
const TOO_SLOW = /"faulty" did not answer within 2 s/;

/** A plug-in named `faulty` of any family, with these methods. */
function faulty(family, methods: object) {
  @family.strategy({ name: "faulty", description: "Goes wrong." })
  class Faulty {
    run() {}
  }
  return Object.assign(new Faulty(), methods);
}

const direct = { faulty: {} };
const filtered = { match: { where: [direct] } };
const picked = { match: { pick: direct } };
const ruled = { rules: { cases: [{ when: direct, then: { match: {} } }] } };
const searching = (request) => strategy("faulty", (context) => context.search(request));
const scoring = (score) => searching({ score });

test.each([
  ["a strategy that throws", strategy("faulty", raise), direct, THREW],
  ["a strategy that rejects", strategy("faulty", async () => raise()), direct, THREW],
  ["a strategy that never answers", strategy("faulty", never), direct, TOO_SLOW],
  ["a strategy that loops", strategy("faulty", spin), direct, TOO_SLOW],
  ["a strategy that returns nothing", faulty(strategies, {}), direct, UNSOUND],
  ["a made-up search", faulty(strategies, { run: () => [{ kind: "search" }] }), direct, UNSOUND],
  ["a pool that is not in a list", searching({ among: pools.clerk("cyrus") }), direct, THREW],
  ["a name in place of a pool", searching({ among: ["billing"] }), direct, UNSOUND],
  ["a made-up pool", searching({ among: [{ description: "", has: () => true }] }), direct, UNSOUND],
  ["a note that is no text", searching({ note: 1n }), direct, UNSOUND],
  ["a skip without a note", faulty(strategies, { run: (_, it) => it.skip() }), direct, UNSOUND],
  ["a score that throws", scoring(raise), direct, THREW],
  ["a score that is no number", scoring(() => NaN), direct, THREW],
  ["a paramsFor that throws", faulty(strategies, { paramsFor: raise }), { auto: {} }, THREW],
  [
    "a paramsFor that is wrong",
    faulty(strategies, { paramsFor: () => ({ a: 1 }) }),
    { auto: {} },
    THREW,
  ],
  ["a filter that throws", faulty(filters, { run: () => ({ passes: raise }) }), filtered, THREW],
  ["a filter that loops", faulty(filters, { run: () => ({ passes: loop }) }), filtered, TOO_SLOW],
  [
    "a filter that answers later",
    faulty(filters, { run: () => ({ passes: async () => false }) }),
    filtered,
    THREW,
  ],
  ["a picker that throws", faulty(pickers, { run: () => ({ pick: raise }) }), picked, THREW],
  [
    "a picker of a stranger",
    faulty(pickers, { run: () => ({ pick: () => ({ id: "x" }) }) }),
    picked,
    THREW,
  ],
  ["a condition that throws", faulty(conditions, { run: raise }), ruled, THREW],
])("%s fails its own request only, and stores nothing", async (_, plugin, input, message) => {
  const server = await serverWith([plugin]);
  const [fault, ...neighbours] = await Promise.all([
    resolve(server, input, { id: "lost" }),
    resolve(server, { clerk: { id: "ann" } }, {}),
    resolve(server, { clerk: { id: "bob" } }, {}),
  ]);
  expect(fault).toEqual(failed(message));
  expect(neighbours).toEqual(["ann", "bob"]);
  expect(await server.data('{ task(id: "lost") { id } resolutions { totalCount } }')).toEqual({
    task: null,
    resolutions: { totalCount: 2 },
  });
});

test("the cause goes to the log, and not to the client", async () => {
  const server = await serverWith([strategy("faulty", raise)]);
  const answer = await server.request("mutation { resolve(input: { faulty: {} }) { id } }");
  expect(answer.errors).toMatchObject([{ message: expect.stringMatching(THREW) }]);
  expect(JSON.stringify(answer.errors)).not.toContain("secret");
  expect(JSON.stringify(server.logs)).toContain("The secret is 1234.");
});

test.each([
  "{ clerks(where: [{ faulty: {} }]) { totalCount } }",
  "{ preview(input: { match: { where: [{ faulty: {} }] } }) { path } }",
  "mutation { resolveBatch(input: { match: { where: [{ faulty: {} }] } }, tasks: [{}, {}]) { id } }",
])("a filter that loops is stopped in %s", async (query) => {
  const server = await serverWith([faulty(filters, { run: () => ({ passes: loop }) })]);
  const { errors } = await server.request(query);
  expect(errors).toMatchObject([{ message: expect.stringMatching(TOO_SLOW) }]);
  expect(await resolve(server, { match: {} })).toBe("ann");
});

test.each([
  ["throws in a decision", "filter", raise, THREW],
  ["loops in a decision", "filter", loop, TOO_SLOW],
  ["throws when planned again", "run", raise, THREW],
  ["never answers when planned again", "run", never, TOO_SLOW],
])(
  "a queued task whose plug-in %s holds up no other, and is retried",
  async (_, where, fault, message) => {
    let now = Date.UTC(2030, 0, 1);
    let isBroken = false;
    const step = (name: string) => !isBroken || name !== where || fault();
    const plugin = strategy("faulty", async (context: PlanContext) => {
      context.hasWaited(1);
      await step("run");
      return context.search({ among: [pools.clerk("ann")], filter: () => Boolean(step("filter")) });
    });
    const server = await serverWith([plugin], { clock: () => now, upkeep: "manual" });
    const task = async (id: string) =>
      (
        await server.data(
          `{ task(id: "${id}") { status resolution { explanation { summary steps { note } } } } }`,
        )
      ).task;
    const pass = async (milliseconds: number) => {
      now += milliseconds;
      await server.engine.settle();
    };
    await resolve(server, { clerk: { id: "ann" } }, { id: "first" });
    await resolve(server, direct, { id: "unlucky" });
    await resolve(server, { clerk: { id: "ann" } }, { id: "behind" });

    isBroken = true;
    await pass(1000);
    await server.data('mutation { completeTask(id: "first") { id } }');
    await pass(0);
    expect((await task("behind")).status).toBe("ASSIGNED");
    expect(await task("unlucky")).toMatchObject({
      status: "QUEUED",
      resolution: { explanation: { steps: [{ note: expect.stringMatching(message) }] } },
    });

    isBroken = false;
    await server.data('mutation { completeTask(id: "behind") { id } }');
    await pass(PLUGIN_RETRY_MS);
    expect((await task("unlucky")).status).toBe("ASSIGNED");
  },
);
