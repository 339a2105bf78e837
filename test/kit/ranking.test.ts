import { decayingCounters, type Learner, moveToFront, rank, type Scores } from "../../src/kit";

const items = [{ name: "a" }, { name: "b" }, { name: "c" }];
const order = (scores: Scores) =>
  rank(items, scores)
    .map((it) => it.name)
    .join("");

/** Learns from outcomes written like `"a+ b-"`. */
function after(learn: Learner, outcomes: string): Scores {
  return outcomes
    .split(" ")
    .reduce<Scores>((scores, it) => learn(scores, it.slice(0, -1), it.endsWith("+")), new Map());
}

test("a missing score counts as 0, and ties keep their order", () => {
  expect(order(new Map())).toBe("abc");
  expect(order(new Map([["a", -1]]))).toBe("bca");
});

test("counters gain or lose 1, and then all decay", () => {
  expect(Object.fromEntries(after(decayingCounters(0.5), "a+ a+ b-"))).toEqual({
    a: 0.375,
    b: -0.5,
  });
});

test("decay lets one fresh success beat two old ones", () => {
  expect(order(after(decayingCounters(1), "a+ a+ c+"))).toBe("acb");
  expect(order(after(decayingCounters(0.5), "a+ a+ c+"))).toBe("cab");
});

test.each([
  ["c+", "cab"],
  ["c+ c+ c+ b+", "bca"],
  ["c+ c-", "cab"],
  ["a-", "abc"],
])("move-to-front after %s gives %s", (outcomes, expected) => {
  expect(order(after(moveToFront, outcomes))).toBe(expected);
});

test("nothing is changed in place", () => {
  const scores = new Map([["c", 1]]);
  for (const learn of [moveToFront, decayingCounters(0.5)]) rank(items, learn(scores, "b", true));
  expect([...scores]).toEqual([["c", 1]]);
  expect(items.map((it) => it.name)).toEqual(["a", "b", "c"]);
});
