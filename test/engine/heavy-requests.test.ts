// A long request takes turns with others. These count turns and work; the benchmark times them.
import { BatchMode } from "../../src/engine/requests";
import { ClerkState } from "../../src/model/clerks/clerk-state";
import { Pacer } from "../../src/routing/pacer";
import { firstOf } from "../routing/desk";
import { openServer } from "../support/server";
import { ANYONE, only, openOffice, range, refusal, tally } from "./helpers";

const roster = (size, more = {}) =>
  range(size).map((n) => ({
    id: `c${n}`,
    attributes: [{ name: "n", value: `${n % 10}` }],
    ...more,
  }));
const isNot = (value) => ({ not: { filter: { attribute: { name: "n", in: [`${value}`] } } } });
/** Leaves the clerks whose attribute is 9, by many filters. */
const LONG_FILTER = range(300).map((n) => isNot(n < 9 ? n : `x${n}`));
const NOBODY = firstOf(
  ...range(200).map((n) => ({ match: { where: [{ attribute: { name: "n", in: [`x${n}`] } }] } })),
);

afterEach(() => jest.restoreAllMocks());

/** The names of some promises, in the order in which they end. */
async function orderOf(promises) {
  const order = [];
  await Promise.all(Object.entries(promises).map(([name, it]) => it.then(() => order.push(name))));
  return order;
}

test("a resolve passes a query of many long previews, and so does a short query", async () => {
  const server = await openServer();
  await server.engine.upsertClerks(roster(1000));
  const fields = range(20).map((n) => `p${n}: preview(input: $input) { path }`);
  const looks = jest.spyOn(ClerkState.prototype, "attribute");
  const previews = server.data(`query ($input: StrategyInput!) { ${fields.join(" ")} }`, {
    input: NOBODY,
  });
  while (looks.mock.calls.length === 0) await new Promise(setImmediate);
  looks.mockRestore();
  const resolve = server.data("mutation { resolve(input: { match: {} }) { id } }");
  const short = server.data("{ preview(input: { match: {} }) { path } }");
  expect((await orderOf({ previews, resolve, short })).at(-1)).toBe("previews");
});

test("long filters run before the lock is taken, and again only for a clerk who was edited", async () => {
  let isLocked = false;
  let [before, under] = [0, 0];
  const onStatement = (sql) => (isLocked ||= sql.includes("allot_formats"));
  const office = await openOffice("sqlite", roster(1000), { onStatement });
  const { attribute } = ClerkState.prototype;
  ClerkState.prototype.attribute = function (name) {
    if (isLocked) under++;
    else before++;
    return attribute.call(this, name);
  };
  try {
    isLocked = false;
    const { resolution } = await office.resolve({ match: { where: LONG_FILTER } });
    expect(resolution.explanation.steps).toMatchObject([{ considered: 1000, eligible: 100 }]);
    expect([before > 30_000, under]).toEqual([true, 0]);

    await office.clerks({ id: "c0", attributes: [{ name: "n", value: "9" }] });
    [before, isLocked] = [0, false];
    expect(await office.who({ match: { where: LONG_FILTER } })).toBe("c0");
    expect([before, under]).toEqual([LONG_FILTER.length, 0]);
  } finally {
    ClerkState.prototype.attribute = attribute;
  }
});

test("a large optimal batch lets a resolve in while it is solved, and then does not take that clerk", async () => {
  const office = await openOffice("sqlite", roster(400, { capacity: 1 }));
  let passing;
  const pacer = new Pacer();
  jest
    .spyOn(pacer, "spend")
    .mockImplementation((steps) =>
      Pacer.prototype.spend.call(pacer, steps > 10_000 ? Infinity : 0),
    );
  // This would wait for ever if the batch held the lock.
  pacer.pause = async () => void (await (passing ??= office.who(only("c7"), {})));
  const request = {
    input: office.choice(ANYONE),
    tasks: range(400).map(() => ({})),
    mode: BatchMode.OPTIMAL,
  };
  const answers = await office.engine.resolveBatch(request, { pacer });
  expect(await passing).toBe("c7");
  const given = tally(answers.map(({ clerk }) => clerk?.id ?? "no one"));
  expect([given.c7, given["no one"], Object.keys(given).length]).toEqual([undefined, 1, 400]);
});

test.each([BatchMode.IN_ORDER, BatchMode.OPTIMAL])(
  "%s does not repeat a search that found no one",
  async (mode) => {
    const office = await openOffice("sqlite", roster(10, { capacity: 0 }));
    const looks = jest.spyOn(ClerkState.prototype, "whyNotFree");
    const looksFor = async (count) => {
      looks.mockClear();
      await office.batch(
        firstOf(ANYONE, ANYONE),
        range(count).map(() => ({})),
        mode,
      );
      return looks.mock.calls.length;
    };
    expect(await looksFor(100)).toBe(await looksFor(10));
  },
);

test("long work stops when its caller has gone, and stores nothing", async () => {
  const office = await openOffice("sqlite", roster(1000));
  const leaving = new AbortController();
  const caller = { pacer: new Pacer(leaving.signal) };
  const input = office.choice({ match: { where: LONG_FILTER } });
  const requests = [
    office.engine.preview({ input }, caller),
    office.engine.resolve({ input, task: {} }, caller),
    office.engine.resolveBatch({ input, tasks: [{}], mode: BatchMode.OPTIMAL }, caller),
  ];
  leaving.abort();
  for (const { reason } of await Promise.allSettled(requests)) {
    expect(reason).toMatchObject(refusal("UNAVAILABLE", "has gone"));
  }
  expect(await office.events()).toEqual([]);
});

test("finding whom to ask again costs two searches, however many have let the offer lapse", async () => {
  const office = await openOffice("sqlite", roster(60));
  await office.resolve(ANYONE, { id: "T", acceptWithinSeconds: 1 });
  for (let lapses = 0; lapses < 60; lapses++) await office.wait(1);
  await office.clerks(...roster(50, { available: false }).slice(1));
  const looks = jest.spyOn(ClerkState.prototype, "whyNotFree");
  await office.wait(1);
  expect((await office.task("T")).clerkId).toBe("c50");
  expect(looks.mock.calls.length).toBeLessThan(4 * 60);
});

test("a large batch in order gives what single requests give, with no lock held while it decides", async () => {
  const clerks = roster(600, { intake: { tasks: 2, perSeconds: 60 }, capacity: 3 });
  const tasks = range(700).map((n) => ({ id: `T${n}`, cost: 1 + (n % 3) }));
  const [office, twin] = [await openOffice("sqlite", clerks), await openOffice("sqlite", clerks)];
  const pacer = new Pacer();
  let writes = 0;
  pacer.pause = async () => {
    writes += Number((await office.who(only("nobody"))) === null);
    await Pacer.prototype.pause.call(pacer);
  };
  const request = { input: office.choice(ANYONE), tasks, mode: BatchMode.IN_ORDER };
  const told = (answers) =>
    answers.map(({ resolution }) => [resolution.clerkId, resolution.explanation]);
  const together = told(await office.engine.resolveBatch(request, { pacer }));
  expect(together).toEqual(told(await Promise.all(tasks.map((it) => twin.resolve(ANYONE, it)))));
  expect(writes).toBeGreaterThan(0);
});
