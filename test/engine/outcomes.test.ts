import { outcomesByResolution } from "../../src/store/queries/records";
import { deskOf, only, refusal } from "../routing/desk";
import { DATABASES, emptyDatabase } from "../support/databases";

const GOOD = { success: true, rating: 5 };
const ADAPTIVE = { adaptive: { name: "n", strategies: [only("a")], decay: 1 } };

/** The scores that `adaptive` has stored. */
async function scores({ engine }) {
  const rows = await engine.store.db.selectFrom("memos").select("value").execute();
  return rows.flatMap(({ value }) => JSON.parse(value).map(([, score]) => score));
}

const stored = async ({ engine }, id) =>
  (await outcomesByResolution(engine.store.db, [id])).get(id);

test.each(DATABASES)(
  "an outcome counts once, however often and where it is sent (%s)",
  async (kind) => {
    const one = await deskOf({ a: {} }, { db: await emptyDatabase(kind) });
    const two = await one.another();
    const { id } = (await one.resolve(ADAPTIVE, { id: "t" })).resolution;
    await Promise.all([one, one, two].map(({ engine }) => engine.reportOutcome(id, GOOD)));
    await two.engine.completeTask("t", GOOD);
    expect(await scores(one)).toEqual([1]);
    expect(await stored(one, id)).toMatchObject({ clerkId: "a", ...GOOD });
    expect((await one.preview({ satisfaction: { minReviews: 1 } })).clerkId).toBe("a");
    expect((await one.preview({ satisfaction: { minReviews: 2 } })).clerkId).toBeNull();
  },
);

test("outcomes of different resolutions in one commit all count", async () => {
  const desk = await deskOf({ a: {} });
  const answers = await desk.batch(ADAPTIVE, [{}, {}, {}]);
  await Promise.all(answers.map((it) => desk.engine.reportOutcome(it.resolution.id, GOOD)));
  expect(await scores(desk)).toEqual([3]);
});

test.each([
  { success: false, rating: 5 },
  { success: true, rating: 4 },
  { success: true, rating: null },
])("a different outcome, %j, is a conflict that changes nothing", async (other) => {
  const desk = await deskOf({ a: {} });
  const { id } = (await desk.resolve(ADAPTIVE, { id: "t" })).resolution;
  await desk.engine.reportOutcome(id, GOOD);
  await expect(desk.engine.reportOutcome(id, other)).rejects.toMatchObject(refusal("CONFLICT"));
  await expect(desk.engine.completeTask("t", other)).rejects.toMatchObject(refusal("CONFLICT"));
  expect([(await desk.task("t")).status, await desk.load("a")]).toEqual(["ASSIGNED", 1]);
  expect([await stored(desk, id), await scores(desk)]).toMatchObject([GOOD, [1]]);
});

test("a task's outcome is a review of the clerk who finished it", async () => {
  const desk = await deskOf({ a: {}, b: {} });
  const first = await desk.resolve(only("a"), { id: "t" });
  const second = await desk.reassign("t", only("b"));
  await desk.engine.completeTask("t", GOOD);
  expect(await stored(desk, first.resolution.id)).toBeUndefined();
  expect(await stored(desk, second.resolution.id)).toMatchObject({ clerkId: "b" });
});

test("a resolution that is unknown, or found no one, has no outcome", async () => {
  const desk = await deskOf({});
  const { engine } = desk;
  const { id } = (await desk.resolve(only("a"))).resolution;
  await expect(engine.reportOutcome(id, GOOD)).rejects.toMatchObject(
    refusal("CONFLICT", "no clerk"),
  );
  await expect(engine.reportOutcome(id + 1, GOOD)).rejects.toMatchObject(refusal("NOT_FOUND"));
});
