// The roster's indexes against a scan of plain records, under random edits.
import fc from "fast-check";
import { patchClerk } from "../../../src/model/clerks/clerk";
import { pools } from "../../../src/model/clerks/pool";
import { Roster } from "../../../src/model/clerks/roster";
import { narrowDown } from "../../../src/routing/decide/filtering";

const id = fc.constantFrom("a", "B", "c", "10", "9", "__proto__");
const name = fc.constantFrom("x", " X", "y", "__proto__");
const country = fc.constantFrom("DK", "SE");
const level = fc.integer({ min: 1, max: 3 });
const some = (item) => fc.array(item, { maxLength: 3 });

const patch = fc.record(
  {
    id,
    available: fc.boolean(),
    departments: some(name),
    languages: some(name),
    countries: some(country),
    skills: some(fc.record({ name, level })),
    deputyId: fc.option(id),
  },
  { requiredKeys: ["id"] },
);

const same = (a) => (b) => a.trim().toLowerCase() === b.trim().toLowerCase();

/** A pool, with a plain way to tell who is in it. */
const pool = fc.oneof(
  fc.constant([pools.everyone(), () => true]),
  id.map((it) => [pools.clerk(it), (clerk) => clerk.id === it]),
  name.map((it) => [pools.department(it), (clerk) => clerk.departments.some(same(it))]),
  name.map((it) => [pools.language(it), (clerk) => clerk.languages.some(same(it))]),
  country.map((it) => [pools.country(it), (clerk) => clerk.countries.includes(it)]),
  fc
    .tuple(name, level)
    .map(([it, least]) => [
      pools.skill(it, least),
      (clerk) => clerk.skills.some((skill) => same(it)(skill.name) && skill.level >= least),
    ]),
);

const step = fc.record({
  edit: fc.oneof({ arbitrary: patch, weight: 4 }, id),
  among: fc.array(pool, { minLength: 1, maxLength: 2 }),
  chainFrom: fc.option(id, { freq: 2 }),
  unions: some(fc.array(pool, { minLength: 1, maxLength: 2 })),
});

function chainOf(clerks, start, chain = []) {
  const clerk = clerks.get(start);
  if (!clerk || chain.includes(clerk)) return chain;
  return clerk.available ? [...chain, clerk] : chainOf(clerks, clerk.deputyId, [...chain, clerk]);
}

const ids = (list) => list.map((it) => it.id);

test("finds and narrows down as a scan would", () => {
  const property = fc.property(fc.array(step, { minLength: 30, maxLength: 40 }), (steps) => {
    const [roster, clerks] = [new Roster(), new Map()];
    for (const { edit, among, chainFrom, unions } of steps) {
      if (typeof edit === "string") {
        roster.remove(edit);
        clerks.delete(edit);
      } else {
        clerks.set(edit.id, patchClerk(clerks.get(edit.id), edit));
        roster.put(clerks.get(edit.id));
      }
      const all = [...clerks.keys()].sort().map((it) => clerks.get(it));
      const start = chainFrom ? chainOf(clerks, chainFrom) : all;
      const considered = start.filter((clerk) => among.every(([, has]) => has(clerk)));
      const asked = [...among.map(([it]) => it), ...(chainFrom ? [pools.deputies(chainFrom)] : [])];
      const found = roster.find(asked, 0);
      expect(ids(found)).toEqual(ids(considered));

      const tests = unions.map((union) => ({
        within: union.map(([it]) => it),
        passes: ({ clerk }) => union.some(([, has]) => has(clerk)),
      }));
      expect(ids(narrowDown(found, asked, tests, { roster, now: 0 }).passing)).toEqual(
        ids(considered.filter((clerk) => tests.every((it) => it.passes({ clerk })))),
      );
      for (const { id, skills } of all) {
        const level = skills.find((skill) => same("x")(skill.name))?.level ?? 0;
        expect(roster.get(id).skillLevel("X")).toBe(level);
      }
      const principals = all.filter(({ deputyId }) => deputyId === "a");
      expect(roster.principalsOf("a").sort()).toEqual(ids(principals));
    }
  });
  fc.assert(property, { seed: 2, numRuns: 100 });
});

test("an edit keeps the workload, and a pool that empties is forgotten", () => {
  const roster = new Roster();
  roster.put(patchClerk(undefined, { id: "a", departments: ["Old"] })).load = 3;
  expect(roster.put(patchClerk(undefined, { id: "a", departments: ["New"] })).load).toBe(3);
  expect(roster.spellings("department")).toEqual(["New"]);
});
