import { Field, InputType, Int } from "type-graphql";
import { decayingCounters, Kit, rank } from "../../src/kit";
import { Discount, lines, None, waysInto } from "./shop";

const INHERITED = ["constructor", "toString", "hasOwnProperty"];

describe.each(waysInto())("through %s", (_, resolve) => {
  test.each(["__proto__", ...INHERITED])("%s is an ordinary value", async (code) => {
    const input = { coupons: { coupons: [{ code }], note: code } };
    expect(await resolve(input)).toMatchObject({ price: 95, input });
  });

  test.each(["__proto__", ...INHERITED])("%s is refused like any unknown field", async (name) => {
    const unknown = { [name]: { polluted: true } };
    for (const input of [unknown, { none: unknown }]) {
      expect(lines((await resolve(input)).issues)).toEqual([
        expect.stringContaining(`has no field "${name}"`),
      ]);
    }
    expect({}).not.toHaveProperty("polluted");
  });
});

test.each(INHERITED)("a branch or a parameter cannot be named %s", (name) => {
  @InputType()
  class Params {}
  Field(() => Int, { nullable: true })(Params.prototype, name);

  @Discount.strategy({ name, description: "Oddly named." })
  class OddBranch extends None {}
  @Discount.strategy({ name: "odd", description: "Takes an odd name.", params: Params })
  class OddParameter extends None {}

  expect(() => new Kit([OddBranch])).toThrow(`OddBranch is named "${name}", which every`);
  expect(() => new Kit([OddParameter])).toThrow(
    `A field of Params is named "${name}", which every`,
  );
});

test("ranking takes them as names", () => {
  const items = ["constructor", "__proto__"].map((name) => ({ name }));
  expect(rank(items, decayingCounters(1)(new Map(), "__proto__", true))).toEqual(
    items.toReversed(),
  );
});
