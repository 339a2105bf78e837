import fc from "fast-check";
import { Discount, kit, waysInto } from "./shop";

const some = <T extends Record<string, fc.Arbitrary<unknown>>>(fields: T) =>
  fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const branch = (name: string, params: fc.Arbitrary<unknown>) =>
  params.map((it) => ({ [name]: it }));

const count = fc.integer({ min: 1, max: 100 });
const date = fc
  .date({ min: new Date(0), max: new Date("2100-01-01"), noInvalidDate: true })
  .map((it) => it.toISOString());
const rounding = fc.oneof(branch("down", some({ step: count })), branch("exact", some({})));
const coupon = fc.record(
  { code: fc.stringMatching(/^[a-z]{2,5}$/), worth: count },
  { requiredKeys: ["code"] },
);
const coupons = some({
  coupons: fc.uniqueArray(coupon, { selector: (it) => it.code, maxLength: 3 }),
  validity: some({ day: fc.constantFrom("MONDAY", "FRIDAY"), from: date, until: fc.option(date) }),
  channels: fc.subarray(["web", "till"]),
  note: fc.option(fc.string({ unit: "grapheme" })),
});
const { discount } = fc.letrec((tie) => ({
  discount: fc.oneof(
    { maxDepth: 4 },
    branch("none", some({})),
    branch("percent", fc.record({ percent: count, rounding }, { requiredKeys: ["percent"] })),
    branch("coupons", coupons),
    branch(
      "chain",
      fc.record({ steps: fc.array(tie("discount"), { minLength: 1, maxLength: 3 }) }),
    ),
  ),
}));

test("toJSON is plain JSON that keeps what was given and checks to an equal choice", () => {
  const roundTrip = fc.property(discount, (input) => {
    const choice = kit.check(Discount.Input, input);
    const stored = JSON.parse(JSON.stringify(choice));
    expect(choice.toJSON()).toEqual(stored);
    expect(stored).toMatchObject(input);
    const again = kit.check(Discount.Input, stored);
    expect(again.toJSON()).toEqual(stored);
    expect(again.run(1000)).toBe(choice.run(1000));
  });
  fc.assert(roundTrip, { seed: 1, numRuns: 200 });
});

test("a literal, a variable and a library call give the same choice", async () => {
  const ways = waysInto();
  const alike = fc.asyncProperty(discount, async (input) => {
    const [first, ...others] = await Promise.all(ways.map(([, resolve]) => resolve(input)));
    expect(first?.input).toMatchObject(input);
    expect(others).toEqual([first, first]);
  });
  await fc.assert(alike, { seed: 2, numRuns: 50 });
});

test("a choice may stand in a raw input", () => {
  const inner = kit.check(Discount.Input, { coupons: { validity: { day: "FRIDAY" } } });
  const outer = kit.check(Discount.Input, { chain: { steps: [inner] } });
  expect(outer.toJSON()).toEqual({ chain: { steps: [inner.toJSON()] } });
});
