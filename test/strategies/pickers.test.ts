import { freshDatabase } from "../support/databases";
import { ANYONE, deskOf, only, turns } from "../routing/desk";

const THREE = { a: {}, b: {}, c: {} };
const by = (name, params = {}, where?) => ({ match: { pick: { [name]: params }, where } });
const among = (...ids) => [{ id: { in: ids } }];
const tally = (ids) => [..."abc"].map((id) => ids.split(id).length - 1);

describe("leastLoaded", () => {
  test("is the default, counts cost, and gives a tie to the longest idle", async () => {
    const desk = await deskOf(THREE);
    await desk.who(only("b"), { cost: 2 });
    await desk.who(only("a"), { cost: 2 });
    expect(await turns(desk, 5, ANYONE, {})).toBe("ccbac");
  });

  test("compares the share of capacity if `relative`", async () => {
    const desk = await deskOf({ a: { capacity: 10 }, b: { capacity: 2 } });
    expect(await turns(desk, 8, by("leastLoaded", { relative: true }), {})).toBe("abaaaaba");
  });
});

test("longestIdle ignores load, and counts assignments by any strategy", async () => {
  const desk = await deskOf(THREE);
  await desk.who(only("b"), { cost: 9 });
  await desk.who(only("a"));
  expect(await turns(desk, 4, by("longestIdle"))).toBe("cbac");
});

describe("roundRobin", () => {
  test("goes on after the last one picked, even if they are gone", async () => {
    const desk = await deskOf(THREE);
    expect(await turns(desk, 5, by("roundRobin"))).toBe("abcab");
    await desk.engine.removeClerk("b");
    expect(await turns(desk, 3, by("roundRobin"))).toBe("cac");
  });

  test("has a rotation for each pool, however it is spelt, unless one is named", async () => {
    const both = { departments: ["x", "y"] };
    const desk = await deskOf({ a: both, b: both, c: both });
    const next = (department, rotation?) =>
      desk.who({ department: { department, pick: { roundRobin: { rotation } } } });
    expect([await next("x"), await next("y"), await next(" X")]).toEqual(["a", "a", "b"]);
    expect([await next("x", "__proto__"), await next("y", "__proto__")]).toEqual(["a", "b"]);
  });

  test("starves no one when two filters take turns", async () => {
    const desk = await deskOf({ ...THREE, d: {} });
    let ids = "";
    for (const pair of ["ab", "cd", "ab", "cd"]) {
      ids += await desk.who(by("roundRobin", {}, among(...pair)));
    }
    expect(ids).toBe("acbd");
  });
});

describe("weighted", () => {
  test.each([
    [[2, 1, 1], "abca"],
    [[5, 1, 1], "aabacaa"],
    [[1, 1, 1], "abc"],
  ])("interleaves the weights %j as %s, round after round", async ([a, b, c], round) => {
    const desk = await deskOf({ a: { weight: a }, b: { weight: b }, c: { weight: c } });
    expect(await turns(desk, 10 * round.length, by("weighted"))).toBe(round.repeat(10));
  });

  test("turns owed in a large team are no flood when it shrinks", async () => {
    const others = Array.from({ length: 38 }, (_, at) => ({ id: `a${at}` }));
    const desk = await deskOf({ a: {}, b: {} });
    await desk.clerks(...others);
    await turns(desk, 20, by("weighted"));
    await desk.clerks(...others.map(({ id }) => ({ id, available: false })));
    expect(await turns(desk, 6, by("weighted"))).toBe("bababa");
  });

  test("a change of weight counts at once", async () => {
    const desk = await deskOf({ a: { weight: 100 }, b: {} });
    await turns(desk, 30, by("weighted"));
    await desk.clerks({ id: "a", weight: 1 });
    expect(await turns(desk, 6, by("weighted"))).toBe("bababa");
  });
});

describe("random", () => {
  test("gives each an equal part of the range", async () => {
    const draws = [0, 0.33, 0.34, 0.66, 0.67, 0.999];
    const desk = await deskOf(THREE, { random: () => draws.shift() });
    expect(await turns(desk, 6, by("random"))).toBe("aabbcc");
  });

  test("with a seed repeats itself, and still spreads the work", async () => {
    const run = async (seed) => turns(await deskOf(THREE), 300, by("random", { seed }));
    const ids = await run(0);
    expect(await run(0)).toBe(ids);
    expect(await run(1)).not.toBe(ids);
    expect(Math.min(...tally(ids))).toBeGreaterThan(75);
  });
});

describe.each(["leastLoaded", "roundRobin", "longestIdle", "weighted"])("%s", (name) => {
  test("does not let a clerk catch up after joining", async () => {
    const desk = await deskOf({ a: {}, b: {} });
    await turns(desk, 40, by(name));
    await desk.clerks({ id: "c" });
    expect(tally(await turns(desk, 6, by(name)))).toEqual([2, 2, 2]);
  });

  test.each([{ available: false }, { capacity: 0 }])("nor after a time with %j", async (away) => {
    const desk = await deskOf(THREE);
    await turns(desk, 3, by(name));
    await desk.clerks({ id: "c", ...away });
    await turns(desk, 40, by(name));
    await desk.clerks({ id: "c", available: true, capacity: null });
    expect(tally(await turns(desk, 6, by(name)))).toEqual([2, 2, 2]);
  });

  test("goes on where it was: in one commit, past a preview and after a restart", async () => {
    const desk = await deskOf(THREE, { db: await freshDatabase() });
    expect(await Promise.all([desk.who(by(name)), desk.who(by(name))])).toEqual(["a", "b"]);
    expect((await desk.preview(by(name))).clerkId).toBe("c");
    await desk.restart();
    expect(await turns(desk, 2, by(name))).toBe("ca");
  });
});

describe.each(["roundRobin", "weighted"])("%s, with filters that vary,", (name) => {
  const REVIEWERS = [..."abcdefgh"];
  const without = (id) => [{ not: { filter: { id: { in: [id] } } } }];
  const spread = (ids, all) => {
    const shares = all.map((id) => ids.split(id).length - 1);
    return Math.max(...shares) - Math.min(...shares);
  };

  test.each([
    ["in turn", "abcdefgh".repeat(3)],
    ["backwards", "hgfedcba".repeat(3)],
    ["three at a time", "aaabbbcccdddeeefffggghhh"],
    ["whenever it is the first one's turn", "abcdefg".repeat(3) + "abc"],
    ["in no order", "cahhbfdagecbbfhdaegcdfhe"],
  ])("shares 24 reviews fairly when each excludes its author, who come %s", async (_, authors) => {
    const clerks = Object.fromEntries(REVIEWERS.map((id) => [id, {}]));
    const servers = [await deskOf(clerks, { db: await freshDatabase() })];
    servers.push(await servers[0].another());
    let ids = "";
    for (const [at, author] of [...authors].entries()) {
      ids += await servers[at % 2].who(by(name, {}, without(author)));
    }
    expect(spread(ids, REVIEWERS)).toBeLessThanOrEqual(2);
  });

  test("gives equal shares when two languages take turns", async () => {
    const [da, sv] = [{ languages: ["da"] }, { languages: ["sv"] }];
    const desk = await deskOf({ a: da, b: da, c: sv, d: sv });
    let ids = "";
    for (let at = 0; at < 24; at++) {
      ids += await desk.who(by(name, {}, [{ language: { in: [at % 2 ? "sv" : "da"] } }]));
      if (at % 4 === 3) expect(spread(ids, [..."abcd"])).toBe(0);
    }
  });
});

test("a weighted pick stores as little in a large pool as in a small one", async () => {
  const rowsAfter = async (size) => {
    const clerks = Array.from({ length: size }, (_, at) => [`c${at}`, { weight: 1 + (at % 3) }]);
    const desk = await deskOf(Object.fromEntries(clerks));
    await turns(desk, 5, by("weighted"));
    const rows = await desk.engine.store.db.selectFrom("memos").selectAll().execute();
    return [rows.length, rows.every(({ value }) => value.length < 60)];
  };
  expect([await rowsAfter(20), await rowsAfter(2000)]).toEqual([
    [6, true],
    [6, true],
  ]);
});

describe("specialist", () => {
  test("keeps an all-rounder free for what only they can do", async () => {
    const desk = await deskOf({
      a: { departments: ["x", "y"], capacity: 1 },
      b: { departments: ["x"], capacity: 1 },
    });
    const next = (department) =>
      desk.who({ department: { department, pick: { specialist: {} } } }, {});
    expect([await next("x"), await next("y")]).toEqual(["b", "a"]);
  });

  test("counts departments, then other abilities, and shares among equals", async () => {
    const desk = await deskOf({
      a: { departments: ["x", "y"], capacity: 1 },
      b: {
        departments: ["x"],
        skills: [{ name: "vat", level: 1 }],
        countries: ["DK"],
        capacity: 1,
      },
      c: { departments: ["x"], languages: ["da"], capacity: 2 },
      d: { departments: ["y"], languages: ["sv"], capacity: 2 },
    });
    expect(await turns(desk, 7, by("specialist"), {})).toBe("cdcdba-");
  });
});
