import { Max, Min, ValidateBy, ValidateIf } from "class-validator";
import { graphql, parse } from "graphql";
import { Args, ArgsType, Field, InputType, Int, Query, Resolver } from "type-graphql";
import { findInputFaults, Kit } from "../../src/kit";
import { Discount, faultsOf, kit, lines, schema, STRATEGIES, waysInto } from "./shop";

describe.each(waysInto())("through %s", (_, resolve) => {
  const faults = async (input) => lines((await resolve(input)).issues);

  test("constraints hold at every depth, and all faults come together", async () => {
    const deep = {
      chain: { steps: [{ percent: { percent: 101, rounding: { down: { step: 0 } } } }] },
    };
    const coupons = {
      coupons: [{ code: "ok" }, { code: "x", worth: 0 }],
      channels: ["web", "fax"],
    };
    expect(
      await faults({ chain: { steps: [deep, { coupons }, { chain: { steps: [] } }] } }),
    ).toEqual([
      "input.chain.steps.0.chain.steps.0.percent.rounding.down.step: step must not be less than 1.",
      "input.chain.steps.0.chain.steps.0.percent.percent: percent must not be greater than 100.",
      "input.chain.steps.1.coupons.coupons.1.code: code must be longer than or equal to 2 characters.",
      "input.chain.steps.1.coupons.coupons.1.worth: worth must not be less than 1.",
      "input.chain.steps.1.coupons.channels.1: each value in channels must be one of the following values: web, till.",
      "input.chain.steps.2.chain.steps: steps must contain at least 1 elements.",
    ]);
  });

  test("faults of type and shape come together with those of constraints", async () => {
    const steps = [
      { percent: {} },
      { percent: { percent: 1.5 } },
      null,
      { none: {}, percent: { percent: 0 } },
      { coupons: { validity: { day: "SUNDAY", from: null } } },
    ];
    expect(await faults({ chain: { steps } })).toEqual([
      "input.chain.steps.0.percent.percent: percent is required.",
      "input.chain.steps.1.percent.percent: Int cannot represent non-integer value: 1.5",
      "input.chain.steps.2: Expected Discount!, but got null.",
      "input.chain.steps.3: Discount takes exactly one field, but got none and percent.",
      "input.chain.steps.3.percent.percent: percent must not be less than 1.",
      expect.stringMatching(/^input.chain.steps.4.coupons.validity.day: Value "SUNDAY" does not/),
      "input.chain.steps.4.coupons.validity.from: Expected DateTimeISO!, but got null.",
    ]);
  });

  test.each([1, 100])("the bound %d is itself allowed", async (percent) => {
    expect(await resolve({ percent: { percent } })).toMatchObject({ price: 100 - percent });
  });

  test("a constraint sees a whole list", async () => {
    expect(await faults({ coupons: { coupons: [{ code: "ab" }, { code: "Ab" }] } })).toEqual([
      "input.coupons.coupons: All coupons's elements must be unique.",
    ]);
  });

  test.each([
    [
      [null, null],
      ["0: Expected Coupon!, but got null.", "1: Expected Coupon!, but got null."],
    ],
    [[{}], ["0.code: code is required."]],
  ])("a list's constraint does not trip over the faulty items %j", async (coupons, expected) => {
    expect(await faults({ coupons: { coupons } })).toEqual(
      expected.map((it) => `input.coupons.coupons.${it}`),
    );
  });

  test("one item stands for a list of one", async () => {
    expect(await resolve({ chain: { steps: { percent: { percent: 5 } } } })).toMatchObject({
      price: 95,
    });
  });
});

test("a hole in a list is a missing item", () => {
  expect(faultsOf(() => kit.check(Discount.Input, { chain: { steps: new Array(1) } }))).toEqual([
    "chain.steps.0: Expected Discount!, but got null.",
  ]);
});

test("the message lists ten faults and counts the rest", () => {
  const steps = Array(12).fill({ percent: { percent: 0 } });
  expect(() => kit.check(Discount.Input, { chain: { steps } })).toThrow(
    /^(chain\.steps\[\d\]\.percent\.percent: .*\n){10}And 2 more\.$/,
  );
});

test("faultInText sees strings at any depth", () => {
  const picky = new Kit(STRATEGIES, {
    faultInText: (text) => (text.includes("\0") ? "No NUL." : undefined),
  });
  const input = { coupons: { coupons: [{ code: "a\0" }], note: "fine" } };
  expect(faultsOf(() => picky.check(Discount.Input, input))).toEqual([
    "coupons.coupons.0.code: No NUL.",
  ]);
});

test("constraints may be inherited, conditional, or compare two fields", () => {
  @InputType()
  class From {
    @Field(() => Int) @Min(0, { message: "$value is below $constraint1" }) from!: number;
  }
  @InputType()
  class Span extends From {
    @Field(() => Int)
    @ValidateIf((span: Span) => span.to !== 0)
    @ValidateBy({
      name: "after",
      validator: { validate: (to, args) => to > (args?.object as Span).from },
    })
    to!: number;
  }
  expect(kit.check(Span, { from: 1, to: 0 })).toBeInstanceOf(Span);
  expect(faultsOf(() => kit.check(Span, { from: -1, to: -2 }))).toEqual([
    "from: -1 is below 0.",
    "to: to is not valid.",
  ]);
});

test("the constraints of an @ArgsType hold, and the resolver does not run", async () => {
  const ran = jest.fn(() => 1);
  @ArgsType()
  class Page {
    @Field(() => Int) @Max(5) first = 1;
  }
  @Resolver()
  class Pages {
    @Query(() => Int)
    page(@Args(() => Page) _page: Page) {
      return ran();
    }
  }
  const schema = kit.buildSchema({ resolvers: [Pages] });
  const { errors } = await graphql({ schema, source: "{ page(first: 6) }" });
  expect(errors?.[0]?.message).toBe("first: first must not be greater than 5.");
  expect(ran).not.toHaveBeenCalled();
  await graphql({ schema, source: "{ page(first: 5) }" });
  expect(ran).toHaveBeenCalledTimes(1);
});

describe("findInputFaults", () => {
  const document = parse(`
    query Sound { resolve(input: { none: {} }) unknownField }
    query Faulty($percent: Int = 0) { ...Price }
    fragment Price on Query { resolve(input: { percent: { percent: $percent } }) }
  `);

  test("follows fragments and variables' defaults", () => {
    expect(findInputFaults(schema, { document, operationName: "Faulty" })?.message).toBe(
      "input.percent.percent: percent must not be less than 1.",
    );
  });

  test.each([
    { operationName: "Faulty", variables: { percent: 1 } },
    { operationName: "Sound" },
    { operationName: "Missing" },
  ])("finds nothing in the arguments of %j", (request) => {
    expect(findInputFaults(schema, { document, ...request })).toBeUndefined();
  });
});
