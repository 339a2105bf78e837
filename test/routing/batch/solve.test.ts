import fc from "fast-check";
import type { BatchClerk, BatchProblem, BatchTask } from "../../../src/routing/batch/problem";
import { solveBatch } from "../../../src/routing/batch/solve";
import { bestObjective, isFeasible, objective } from "./brute-force";
import { clerk, task } from "./problems";

const _ = undefined;
const solve = (clerks: BatchClerk[], tasks: BatchTask[]) => solveBatch({ clerks, tasks });
const upTo = (length: number) => Array.from({ length }, (_value, index) => index);
const single = clerk({ room: 1 });

describe("solveBatch", () => {
  test("does not strand the task that only one clerk can do", async () => {
    const tasks = [task([0, 1], { scores: [9, 1] }), task([0])];
    expect(await solve([single, single], tasks)).toEqual([1, 0]);
  });

  test("places the higher priority, whatever the scores", async () => {
    const tasks = [task([0], { scores: [1e6] }), task([0], { priority: 1, searches: [300] })];
    expect(await solve([single], tasks)).toEqual([_, 0]);
  });

  test("leaves out the task that scores worst within a priority, then the latest", async () => {
    const tasks = [1, 5, 1, 1].map((score) => task([0], { scores: [score] }));
    expect(await solve([clerk({ room: 2 })], tasks)).toEqual([0, 0, _, _]);
  });

  test("prefers an earlier search to a better score", async () => {
    const tasks = [task([0, 1], { searches: [1, 0], scores: [100, 1] })];
    expect(await solve([clerk(), clerk()], tasks)).toEqual([1]);
  });

  test("keeps to intake", async () => {
    const tasks = upTo(3).map(() => task([0, 1]));
    expect(await solve([clerk({ intake: 0 }), clerk({ intake: 2 })], tasks)).toEqual([1, 1, _]);
  });

  test("fills up the least loaded clerks", async () => {
    const clerks = [4, 0, 2, 9].map((load) => clerk({ load }));
    const tasks = upTo(9).map(() => task(upTo(4)));
    expect((await solve(clerks, tasks)).toSorted()).toEqual([0, 1, 1, 1, 1, 1, 2, 2, 2]);
  });

  test("prefers the clerks who have been idle longest, where all else ties", async () => {
    const clerks = [7, 2, 9, 4].map((lastResolution) => clerk({ lastResolution }));
    expect(await solve(clerks, [task(upTo(4)), task(upTo(4))])).toEqual([1, 3]);
  });

  test("tells apart tasks whose scores differ by a fraction", async () => {
    const tasks = [task([0, 1], { scores: [0.2, 0.1] }), task([0, 1], { scores: [0.1, 0.2] })];
    expect(await solve([clerk(), clerk()], tasks)).toEqual([0, 1]);
  });

  test("copes with no tasks, no clerks and the largest scores", async () => {
    const scores = [-Number.MAX_VALUE, Number.MAX_VALUE];
    expect(await solve([clerk()], [])).toEqual([]);
    expect(await solve([], [task([])])).toEqual([_]);
    const tasks = [task([0, 1], { scores }), task([1], { scores })];
    expect(await solve([single, single], tasks)).toEqual([0, 1]);
  });

  test("takes several cheap tasks over one costly, unless that has priority", async () => {
    const clerks = [clerk({ room: 3 })];
    const cheap = [task([0]), task([0]), task([0])];
    expect(await solve(clerks, [task([0], { cost: 3 }), ...cheap])).toEqual([_, 0, 0, 0]);
    const urgent = task([0], { cost: 3, priority: 1 });
    expect(await solve(clerks, [...cheap, urgent])).toEqual([_, _, _, 0]);
  });

  test("uses the room that a costly task placed elsewhere leaves", async () => {
    const cheap = task([0, 1], { searches: [0, 1] });
    const costly = task([0, 1], { cost: 3, searches: [1, 0] });
    expect(await solve([clerk({ room: 3 }), clerk()], [cheap, cheap, costly])).toEqual([0, 0, 1]);
  });

  test("solves a large batch exactly while the event loop gets turns", async () => {
    const all = upTo(400);
    const clerks = all.map(() => single);
    const tasks = all.map((row) => task(all, { scores: all.map((column) => row * column) }));
    let turns = 0;
    let timer = setImmediate(function count() {
      turns++;
      timer = setImmediate(count);
    });
    const placement = await solve(clerks, tasks).finally(() => clearImmediate(timer));
    // A sum of products is greatest when both factors are in the same order.
    expect(placement).toEqual(all);
    expect(turns).toBeGreaterThan(5);
  });
});

describe("solveBatch on random problems", () => {
  const settings = { seed: 1, numRuns: 1000 };
  const clerks = fc.record({
    load: fc.nat(4),
    lastResolution: fc.nat(2),
    room: fc.constantFrom(-1, 0, 1, 2, 2, 3, 4, 5, Infinity),
    intake: fc.constantFrom(0, 1, 1, 2, Infinity, Infinity),
  });
  // Few distinct values make ties, without which the later levels would never decide.
  const palettes = fc.record({
    priorities: fc.constantFrom([0], [0, 1], [-(2 ** 31), -1, 0, 7, 2 ** 31 - 1]),
    searches: fc.constantFrom([0], [0, 1], [0, 1, 2, 300]),
    scores: fc.constantFrom([0], [0, 1], upTo(20), [-2.5, 0, 1e-7, 1e-6, 0.1, 0.2, 0.3, 1e6]),
  });
  const problems = (costs: number[], maxTasks: number) =>
    palettes.chain(({ priorities, searches, scores }) => {
      const four = (values: number[]) => fc.tuple(...upTo(4).map(() => fc.constantFrom(...values)));
      const tasks = fc
        .record({
          priority: fc.constantFrom(...priorities),
          cost: fc.constantFrom(...costs),
          clerks: fc.shuffledSubarray(upTo(4)),
          searches: four(searches),
          scores: four(scores),
        })
        .map((it) => task(it.clerks, it));
      return fc.record({
        clerks: fc.array(clerks, { minLength: 4, maxLength: 4 }),
        tasks: fc.array(tasks, { minLength: 3, maxLength: maxTasks }),
      });
    });

  const matchesBruteForce = async (problem: BatchProblem) => {
    const placement = await solveBatch(problem);
    expect(isFeasible(problem, placement)).toBe(true);
    expect(objective(problem, placement)).toEqual(bestObjective(problem));
  };

  test("matches brute force when tasks cost the same", async () => {
    const equalCosts = fc.oneof(problems([1], 7), problems([2], 7));
    await fc.assert(fc.asyncProperty(equalCosts, matchesBruteForce), settings);
  });

  test("matches brute force when tasks differ in priority alone", async () => {
    const repeating = fc
      .tuple(problems([1], 7), fc.integer({ min: 1, max: 3 }))
      .map(([{ clerks, tasks }, kinds]) => ({
        clerks,
        tasks: tasks.map(({ priority }, index) => ({ ...tasks[index % kinds], priority })),
      }));
    await fc.assert(fc.asyncProperty(repeating, matchesBruteForce), settings);
  });

  test("with mixed costs keeps every limit, and leaves out no task that fits", async () => {
    const property = fc.asyncProperty(problems([1, 2, 3, 5], 12), async (problem) => {
      const placement = await solveBatch(problem);
      expect(isFeasible(problem, placement)).toBe(true);
      const extended = problem.tasks.flatMap(({ clerks }, index) =>
        placement[index] === undefined ? [...clerks].map((it) => placement.with(index, it)) : [],
      );
      expect(extended.filter((it) => isFeasible(problem, it))).toEqual([]);
    });
    await fc.assert(property, settings);
  });
});
