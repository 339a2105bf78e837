import { ANYONE, openOffice, states } from "../helpers";

const SMALL = { heapBytes: 10_000 };
const past = (limit) => ({ extensions: { code: "LIMIT_EXCEEDED", limit } });

/** Repeats a request until it is refused. Gives the refusal, and how many passed. */
async function untilRefused(send) {
  for (let count = 0; count < 500; count++) {
    const error = await send(count).then(
      () => undefined,
      (it) => it,
    );
    if (error) return { count, error };
  }
  throw new Error("Nothing was refused.");
}

test("offers and timed holds are refused when their timers fill the heap", async () => {
  const office = await openOffice("sqlite", [{ id: "A" }], SMALL);
  const offer = (id) => office.resolve(ANYONE, { id, acceptWithinSeconds: 60 });
  const { count, error } = await untilRefused((n) => offer(`t${n}`));
  expect(error).toMatchObject(past("timerBytes"));
  expect(count).toBeGreaterThan(10);
  await office.restart();
  expect(await office.load("A")).toBe(count);
  expect((await offer("t0")).task.status).toBe("OFFERED");

  const until = office.time.now + 1000;
  expect(await office.who(ANYONE, { id: "plain" })).toBe("A");
  await expect(office.engine.holdTask("plain", { until })).rejects.toMatchObject(error);
  await office.engine.holdTask("t1", { until });
  await office.engine.acceptTask("t0", "A");
  await office.engine.holdTask("plain", { until });
  expect(await states(office, "plain", "t1")).toEqual(["ON_HOLD A", "ON_HOLD"]);
});

test("ratings are refused when reviews fill the heap, and the task can end without one", async () => {
  const office = await openOffice("sqlite", [{ id: "A" }], SMALL);
  const { count, error } = await untilRefused(async (n) => {
    await office.resolve(ANYONE, { id: `t${n}` });
    await office.engine.completeTask(`t${n}`, { success: true, rating: 5 });
  });
  expect(error).toMatchObject(past("reviewBytes"));
  expect(count).toBeGreaterThan(100);
  expect(await states(office, `t${count}`)).toEqual(["ASSIGNED A"]);
  await office.engine.completeTask(`t${count}`, { success: true });
  await office.restart();
  expect(await office.load("A")).toBe(0);
});
