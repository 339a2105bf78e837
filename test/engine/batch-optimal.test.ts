// Whole batches through the engine, judged on a problem that is worked out apart from it.
import fc from "fast-check";
import { bestObjective, isFeasible, objective } from "../routing/batch/brute-force";
import { firstOf, only, skilled } from "../routing/desk";
import { openEngine } from "../support/engine";

const SKILLS = ["x", "y"];
const INPUT = firstOf({ skills: {} }, { department: {} }, { country: {} });

const clerk = fc.record({
  levels: fc.dictionary(fc.constantFrom(...SKILLS), fc.integer({ min: 1, max: 3 })),
  departments: fc.subarray(["p", "q"]),
  countries: fc.subarray(["DK"]),
  available: fc.constantFrom(true, true, true, true, false),
  load: fc.nat(2),
  room: fc.constantFrom(0, 1, 1, 2, 2, 3, 4, Infinity),
  intake: fc.constantFrom(Infinity, Infinity, 1, 2),
});

const taskOf = (cost) =>
  fc.record({
    skills: fc.subarray(SKILLS).map((names) => names.map((name) => ({ name, minLevel: 1 }))),
    department: fc.constantFrom(null, "p", "q"),
    country: fc.constantFrom(null, "DK"),
    priority: fc.constantFrom(-1, 0, 0, 5),
    cost,
  });

const caseOf = (cost) =>
  fc.record({
    clerks: fc.array(clerk, { minLength: 1, maxLength: 5 }),
    tasks: fc.array(taskOf(cost), { minLength: 1, maxLength: 6 }),
  });

/** The first search of `INPUT` that finds the clerk, and the score there. */
function fit({ levels, departments, countries }, { skills, department, country }) {
  const score = skills.reduce((sum, { name }) => sum + levels[name], 0);
  const searches = [
    ...(skills.length ? [{ finds: score > 0, score }] : []),
    ...(department ? [{ finds: departments.includes(department), score: 0 }] : []),
    ...(country ? [{ finds: countries.includes(country), score: 0 }] : []),
  ];
  const rank = searches.findIndex(({ finds }) => finds);
  return { rank, score: searches[rank]?.score };
}

function problemOf({ clerks, tasks }) {
  const withOptions = (task) => {
    const options = clerks
      .map((it, at) => ({ at, ...fit(it, task) }))
      .filter(({ at, rank }) => rank >= 0 && clerks[at].available);
    const each = (key) => options.map((it) => it[key]);
    return { ...task, clerks: each("at"), searches: each("rank"), scores: each("score") };
  };
  return { clerks, tasks: tasks.map(withOptions) };
}

/** Sets the case up on an emptied roster, and gives each task's clerk. */
async function placementOf(desk, { clerks, tasks }, mode) {
  const held = clerks.map(async ({ levels, load, room, intake, ...rest }, at) => {
    const id = String(at);
    await desk.clerks({ id });
    const answer = load > 0 ? await desk.resolve(only(id), { cost: load }) : [];
    const capacity = room < Infinity ? load + room : null;
    const limit = intake < Infinity ? { tasks: intake, perSeconds: 60 } : null;
    await desk.clerks({ id, ...rest, ...skilled(levels), capacity, intake: limit });
    return answer;
  });
  const before = (await Promise.all(held)).flat();
  const answers = await desk.batch(INPUT, tasks, mode);
  await Promise.all([...answers, ...before].map(({ task }) => desk.engine.cancelTask(task.id)));
  await Promise.all(clerks.map((_, at) => desk.engine.removeClerk(String(at))));
  return answers.map(({ clerk }) => (clerk ? Number(clerk.id) : undefined));
}

test("with equal costs, OPTIMAL is as good as trying every placement", async () => {
  const desk = await openEngine();
  const cases = fc.constantFrom(1, 1, 2).chain((cost) => caseOf(fc.constant(cost)));
  const property = fc.asyncProperty(cases, async (given) => {
    const [problem, placement] = [problemOf(given), await placementOf(desk, given, "OPTIMAL")];
    expect(isFeasible(problem, placement)).toBe(true);
    expect(objective(problem, placement)).toEqual(bestObjective(problem));
  });
  await fc.assert(property, { seed: 8, numRuns: 150, endOnFailure: true });
});

test("with mixed costs, OPTIMAL is never worse than IN_ORDER, and often better", async () => {
  const desk = await openEngine();
  let better = 0;
  const property = fc.asyncProperty(caseOf(fc.integer({ min: 1, max: 3 })), async (given) => {
    const problem = problemOf(given);
    const optimal = await placementOf(desk, given, "OPTIMAL");
    const inOrder = await placementOf(desk, given, "IN_ORDER");
    expect([isFeasible(problem, optimal), isFeasible(problem, inOrder)]).toEqual([true, true]);
    const [ours, theirs] = [optimal, inOrder].map((it) => objective(problem, it).slice(0, -1));
    const lead = theirs.map((value, at) => value - ours[at]).find((it) => it !== 0) ?? 0;
    expect(lead).toBeGreaterThanOrEqual(0);
    if (lead > 0) better++;
  });
  await fc.assert(property, { seed: 8, numRuns: 80, endOnFailure: true });
  expect(better).toBeGreaterThan(8);
});

test("when a lucky IN_ORDER wins, that very placement is stored", async () => {
  let draws = [];
  const desk = await openEngine({ random: () => draws.shift() ?? 0.99 });
  const capacities = [4, 3];
  await desk.clerks(...capacities.map((capacity, at) => ({ id: String(at), capacity })));
  const tasks = [2, 2, 3].map((cost) => ({ cost }));
  draws = tasks.map(() => 0);
  const answers = await desk.batch({ match: { pick: { random: {} } } }, tasks);
  expect(answers.map(({ clerk }) => clerk?.id)).toEqual(["0", "0", "1"]);
});
