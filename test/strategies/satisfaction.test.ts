import { freshDatabase } from "../support/databases";
import { deskOf as openDesk, firstOf, only, summary } from "../routing/desk";
import { withCopy } from "../support/copies";

// The same tests hold for a copy that is loaded as a plug-in.
describe.each(withCopy("satisfaction"))("%s", (name, serving) => {
  const deskOf = (clerks, options = {}) => openDesk(clerks, { ...serving, ...options });

  const DAY = 86_400;
  const best = (satisfaction = {}) => ({ [name]: satisfaction });

  async function review(desk, id, ratings) {
    const one = async (rating) => {
      const { resolution } = await desk.resolve(only(id));
      await desk.engine.reportOutcome(resolution.id, { success: true, rating });
    };
    await Promise.all(ratings.map(one));
  }

  test("one 5 does not beat fifty reviews that average 4.8", async () => {
    const desk = await deskOf({ a: {}, b: {} });
    await review(desk, "a", [5]);
    await review(desk, "b", [...Array(40).fill(5), ...Array(10).fill(4)]);
    expect(await summary(desk, best())).toBe(
      "b ranks first by reviews of the last 90 days among 2 free clerks on the roster.",
    );
  });

  test.each([
    // (5 + 15) / 6 against (4 + 4 + 15) / 7, and against (4 + 4 + 4 + 15) / 8.
    [[5], [4, 4], "a"],
    [[5], [4, 4, 4], "b"],
    [[2], [], "b"],
    [[4, null, null], [4, 3], "a"],
  ])("ratings %j against %j go to %s", async (ofA, ofB, id) => {
    const desk = await deskOf({ a: {}, b: {} });
    await review(desk, "a", ofA);
    await review(desk, "b", ofB);
    expect(await desk.who(best())).toBe(id);
  });

  test("counts only the reviews in the window", async () => {
    const desk = await deskOf({ a: {}, b: {} });
    await review(desk, "a", [5, 5]);
    await desk.wait(7 * DAY + 1);
    await review(desk, "b", [4]);
    expect(await desk.who(best({ withinDays: 8 }))).toBe("a");
    expect(await desk.who(best({ withinDays: 7 }))).toBe("b");
  });

  test("a task waits until someone has `minReviews`", async () => {
    const desk = await deskOf({ a: {}, b: {} });
    await review(desk, "b", [1]);
    const { resolution } = await desk.resolve(best({ minReviews: 2 }), { id: "t" });
    expect(resolution.explanation.summary).toBe(
      "No one can take it. Of 2 clerks on the roster, 2 have too few reviews (2 needed).",
    );
    await review(desk, "b", [1]);
    expect((await desk.task("t")).clerkId).toBe("b");
  });

  test("a waiting task is served by the reviews of that moment, through any server", async () => {
    const desk = await deskOf({ a: {}, b: {} }, { db: await freshDatabase() });
    const { resolution } = await desk.resolve(only("b"));
    await review(desk, "a", [4]);
    await desk.clerks({ id: "a", available: false }, { id: "b", available: false });
    await desk.resolve(best(), { id: "t" });
    await (await desk.another()).engine.reportOutcome(resolution.id, { success: true, rating: 5 });
    await desk.clerks({ id: "a", available: true }, { id: "b", available: true });
    expect((await desk.task("t")).clerkId).toBe("b");
  });

  test("reads the reviews at start, and not for a request or a batch", async () => {
    const reads = [];
    const onStatement = (sql) => /from "outcomes"/.test(sql) && reads.push(sql);
    const desk = await deskOf({ a: {}, b: {} }, { onStatement, db: await freshDatabase() });
    await review(desk, "b", [5]);
    reads.length = 0;
    await desk.restart();
    expect(reads).toHaveLength(1);
    expect(await desk.who(firstOf(best(), best({ minReviews: 1 })))).toBe("b");
    await desk.batch(best(), [{}, {}, {}]);
    expect(reads).toHaveLength(1);
  });
});
