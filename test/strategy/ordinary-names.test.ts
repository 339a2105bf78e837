import { printSchema } from "graphql";
import { Field, InputType, Int } from "type-graphql";
import { decayingCounters, Kit, rank } from "../../src/strategy";
import { Discount, lines, None, ShopResolver, waysInto } from "./shop";

const INHERITED = ["constructor", "toString", "hasOwnProperty"];

describe.each(waysInto())("through %s", (_, resolve) => {
  test.each(["__proto__", ...INHERITED])("%s is an ordinary value", async (code) => {
    const input = { coupons: { coupons: [{ code }], note: code } };
    expect(await resolve(input)).toMatchObject({ price: 95, input });
  });

  test.each(["__proto__", ...INHERITED])("%s is refused like any unknown field", async (name) => {
    const unknown = { [name]: { polluted: true } };
    for (const input of [unknown, { none: unknown }]) {
      expect(lines((await resolve(input)).issues)).toEqual([expect.stringContaining(`has no field "${name}"`)]);
    }
    expect({}).not.toHaveProperty("polluted");
  });
});

describe.each(INHERITED)("a branch and a parameter that are both named %s", (name) => {
  @InputType()
  class Params {}
  Field(() => Int, { nullable: true })(Params.prototype, name);

  @Discount.strategy({ name, description: "Oddly named.", params: Params })
  class Odd {
    run(params: Params) {
      return params[name] ?? -1;
    }
  }
  const kit = new Kit([Odd, None]);

  test.each(waysInto(kit))("can be given or left out through %s", async (_, resolve) => {
    expect(await resolve({ [name]: { [name]: 7 } })).toEqual({ price: 7, input: { [name]: { [name]: 7 } } });
    expect(await resolve({ [name]: {} })).toEqual({ price: -1, input: { [name]: {} } });
    expect(await resolve({ none: {} })).toMatchObject({ price: 100 });
  });

  test("are printed and listed without a default", () => {
    expect(printSchema(kit.buildSchema({ resolvers: [ShopResolver] }))).toContain(`  ${name}: Int\n`);
    expect(kit.catalog(Discount)[0]).toMatchObject({ name, parameters: [{ name, defaultValue: undefined }] });
  });
});

test("ranking takes them as names", () => {
  const items = ["constructor", "__proto__"].map((name) => ({ name }));
  expect(rank(items, decayingCounters(1)(new Map(), "__proto__", true))).toEqual(items.toReversed());
});
