// The indexed search against a plain reading of the clerks' records, while the roster is edited.
import fc from "fast-check";
import { openEngine } from "../support/engine";

const IDS = [..."abcdefgh"];
const id = fc.constantFrom(...IDS);
const name = fc.constantFrom("x", "X ", "y", "z", "__proto__");
const country = fc.constantFrom("DK", "SE", "NO");
const level = fc.integer({ min: 1, max: 3 });
const some = (item, minLength = 0) => fc.array(item, { minLength, maxLength: 3 });
const branch = (key, fields) => fc.record({ [key]: fc.record(fields) });

const patch = fc.record(
  {
    id,
    available: fc.boolean(),
    capacity: fc.constantFrom(null, 0, 1, 2),
    departments: some(name),
    languages: some(name),
    countries: some(country),
    skills: some(fc.record({ name, level })),
    attributes: some(fc.record({ name, value: name })),
  },
  { requiredKeys: ["id"] },
);

const { filter } = fc.letrec((tie) => ({
  filter: fc.oneof(
    { maxDepth: 3 },
    branch("department", { in: some(name, 1) }),
    branch("language", { in: some(name, 1) }),
    branch("country", { in: some(country, 1) }),
    branch("skill", { name, minLevel: level }),
    branch("attribute", { name, in: some(name, 1) }),
    branch("id", { in: some(id) }),
    branch("anyOf", { filters: some(tie("filter"), 1) }),
    branch("allOf", { filters: some(tie("filter"), 1) }),
    branch("not", { filter: tie("filter") }),
  ),
}));

const where = fc.array(filter, { maxLength: 2 });
const strategy = fc.oneof(
  branch("match", { where }),
  branch("department", { department: name, where }),
  branch("country", { country, where }),
  branch("skills", { required: some(fc.record({ name, minLevel: level }), 1), where }),
);

const same = (a, b) => a.trim().toLowerCase() === b.trim().toLowerCase();
const overlap = (ones, others) => ones.some((a) => others.some((b) => same(a, b)));
const levelOf = (clerk, skill) => clerk.skills.find((it) => same(it.name, skill))?.level ?? 0;

function passes(clerk, input) {
  const [[key, it]] = Object.entries(input);
  return {
    department: () => overlap(clerk.departments, it.in ?? [it.department]),
    country: () => overlap(clerk.countries, it.in ?? [it.country]),
    language: () => overlap(clerk.languages, it.in),
    skill: () => levelOf(clerk, it.name) >= it.minLevel,
    skills: () => it.required.every((skill) => passes(clerk, { skill })),
    attribute: () => clerk.attributes.some((a) => same(a.name, it.name) && it.in.includes(a.value)),
    id: () => it.in.includes(clerk.id),
    anyOf: () => it.filters.some((inner) => passes(clerk, inner)),
    allOf: () => it.filters.every((inner) => passes(clerk, inner)),
    not: () => !passes(clerk, it.filter),
    match: () => true,
  }[key]();
}

function scan(clerks, input, lastChosen) {
  const [{ where, required = [] }] = Object.values(input);
  const considered = clerks.filter((clerk) => passes(clerk, input));
  const reasons = considered.map((clerk) => {
    if (!where.every((it) => passes(clerk, it))) return "FILTERED";
    if (!clerk.available) return "UNAVAILABLE";
    return clerk.load >= (clerk.capacity ?? Infinity) ? "AT_CAPACITY" : "free";
  });
  const rejections = ["FILTERED", "UNAVAILABLE", "AT_CAPACITY"]
    .map((reason) => ({ reason, count: reasons.filter((it) => it === reason).length }))
    .filter(({ count }) => count > 0);
  const scoreOf = ({ skills }) =>
    skills.reduce(
      (sum, it) => sum + (required.some((r) => same(r.name, it.name)) ? it.level : 0),
      0,
    );
  const idle = (clerk) => lastChosen.get(clerk.id) ?? 0;
  const free = considered
    .filter((_, at) => reasons[at] === "free")
    .sort((a, b) => scoreOf(b) - scoreOf(a) || a.load - b.load || idle(a) - idle(b));
  const step = { considered: considered.length, eligible: free.length, rejections };
  return { clerkId: free[0]?.id ?? null, explanation: { steps: [step] } };
}

test("counts and picks as a scan of all clerks would", async () => {
  const desk = await openEngine();
  const round = fc.record({
    patches: fc.uniqueArray(patch, { selector: (it) => it.id, maxLength: 4 }),
    removed: fc.option(id, { freq: 2 }),
    input: strategy,
    holds: fc.boolean(),
  });
  const lastChosen = new Map();
  const open = new Map();
  for (const { patches, removed, input, holds } of fc.sample(round, { seed: 7, numRuns: 400 })) {
    // Ending tasks first keeps the queue, which has its own tests, out of this one.
    for (const task of open.get(removed)?.splice(0) ?? []) await desk.engine.cancelTask(task);
    if (removed) await desk.engine.removeClerk(removed);
    lastChosen.delete(removed);
    await desk.clerks(...patches);

    const clerks = [...(await desk.engine.clerksById(IDS)).values()].filter((it) => !it.removed);
    const expected = scan(clerks, input, lastChosen);
    const { resolution, task } = await desk.resolve(input, holds && expected.clerkId ? {} : null);
    expect({ input, resolution }).toMatchObject({ input, resolution: expected });
    lastChosen.set(resolution.clerkId, resolution.id);
    if (task) open.set(task.clerkId, [...(open.get(task.clerkId) ?? []), task.id]);
  }
  expect(lastChosen.size).toBeGreaterThan(3);
});
