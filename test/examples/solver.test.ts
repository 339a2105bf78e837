import { Solver } from "../../examples/solver/family";
import { kit, schema } from "../../examples/solver/solver";
import { ask } from "./ask";

// Both are solved by x = (1, 2, 3).
const symmetric = {
  a: [
    [4, 1, 0],
    [1, 5, -2],
    [0, -2, 6],
  ],
  b: [6, 5, 14],
};
const lopsided = {
  a: [
    [0, 2, 1],
    [-3, 1, 0],
    [1, 0, 2],
  ],
  b: [7, -1, 7],
};
const solved = { x: [1, 2, 3].map((it) => expect.closeTo(it, 6)), converged: true };

const QUERY = `query ($system: System!, $input: Solver) {
  resolve(system: $system, input: $input) { solver x iterations converged }
}`;
const resolve = (system: object, input?: object) => ask(schema, QUERY, { system, input });

test.each([
  { conjugateGradient: {} },
  { conjugateGradient: { precondition: false } },
  { gmres: {} },
  { gmres: { restart: 1 } },
  { gradientDescent: {} },
  { gradientDescent: { gradient: { differences: {} } } },
  { gradientDescent: { step: { fixed: { size: 0.02 } } } },
])("%j solves the equations", async (input) => {
  expect(await resolve(symmetric, input)).toMatchObject(solved);
});

test.each(["conjugateGradient", "gmres"])(
  "%s heeds each setting when given alone",
  async (name) => {
    const steps = async (settings: object) =>
      (await resolve(symmetric, { [name]: settings })).iterations;
    expect(await steps({})).toBe(3);
    expect(await steps({ maxIterations: 2 })).toBe(2);
    expect(await steps({ relativeTolerance: 0.5 })).toBe(1);
    expect(await steps({ absoluteTolerance: 100 })).toBe(0);
    expect(await steps({ initialGuess: [1, 2, 3] })).toBe(0);
  },
);

test("without an input, the cheapest solver that can handle the system is chosen", async () => {
  expect(await resolve(symmetric)).toMatchObject({ ...solved, solver: "conjugateGradient" });
  expect(await resolve(lopsided)).toMatchObject({ ...solved, solver: "gmres" });
  expect(
    (
      await resolve({
        a: [
          [1, 2],
          [2, 1],
        ],
        b: [1, 1],
      })
    ).solver,
  ).toBe("gmres");
  expect(kit.select(Solver, symmetric, { by: "priority" }).name).toBe("gmres");
});

test("equations without a solution are reported as such", async () => {
  expect(
    (
      await resolve({
        a: [
          [1, 1],
          [1, 1],
        ],
        b: [1, 2],
      })
    ).converged,
  ).toBe(false);
});

test("a misshapen matrix and a fault in a nested family are refused together", async () => {
  const input = { gradientDescent: { step: { fixed: { size: 0 } } } };
  const { issues } = await resolve({ a: [[1, 2]], b: [1] }, input);
  expect(issues.map(({ path }) => path.join(".")).sort()).toEqual([
    "input.gradientDescent.step.fixed.size",
    "system.a",
  ]);
});
