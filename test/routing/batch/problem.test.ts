import { comparePlacements } from "../../../src/routing/batch/problem";
import { clerk, task } from "./problems";

const _ = undefined;

describe("comparePlacements", () => {
  const clerks = [clerk(), clerk({ load: 5 })];

  test.each([
    [
      "one task of a higher priority beats two of a lower",
      [task([0], { priority: -1 }), task([0], { priority: -1 }), task([0], { priority: 2 })],
      [_, _, 0],
      [0, 0, _],
    ],
    ["a late search beats no clerk", [task([0], { searches: [300], scores: [-9] })], [0], [_]],
    ["searches beat scores", [task([0, 1], { searches: [1, 0], scores: [1e9, 0] })], [1], [0]],
    ["a millionth of score beats load", [task([0, 1], { scores: [0, 1e-6] })], [1], [0]],
    ["the more even load wins", [task([0, 1]), task([0, 1])], [0, 0], [0, 1]],
    [
      "a huge score does not hide a small one",
      [task([0], { scores: [Number.MAX_VALUE] }), task([0, 1], { scores: [0, 1e-6] })],
      [0, 1],
      [0, 0],
    ],
  ])("%s", (_name, tasks, better, worse) => {
    expect(comparePlacements({ clerks, tasks }, better, worse)).toBeGreaterThan(0);
    expect(comparePlacements({ clerks, tasks }, worse, better)).toBeLessThan(0);
  });

  test("0.1 + 0.2 ties with 0.3", () => {
    const tasks = [task([0, 1], { scores: [0.1, 0.3] }), task([0, 1], { scores: [0, 0.2] })];
    expect(comparePlacements({ clerks, tasks }, [0, 1], [1, 0])).toBe(0);
  });

  test("refuses a clerk that the task cannot have", () => {
    expect(() => comparePlacements({ clerks, tasks: [task([0])] }, [1], [0])).toThrow(
      "Clerk 1 is not an option of task 0.",
    );
  });
});
