import { buildSchema, graphql, printSchema, printType, validateSchema } from "graphql";
import { lines, schema, waysInto } from "./shop";

test("a family prints as a @oneOf input with one described field per strategy", () => {
  expect(printType(schema.getType("Rounding")!)).toBe(
    [
      '"""Rounds a price. Give exactly one of the fields."""',
      "input Rounding @oneOf {",
      '  """Rounds down."""',
      "  down: StepParams",
      "",
      '  """Does not round."""',
      "  exact: NoParams",
      "}",
    ].join("\n"),
  );
});

test("the printed schema is valid and keeps @oneOf when it is read back", () => {
  const read = buildSchema(printSchema(schema));
  expect(validateSchema(read)).toEqual([]);
  expect(read.getType("Discount")).toMatchObject({ isOneOf: true });
});

test("introspection tells a family from a parameter class", async () => {
  const source = `{ a: __type(name: "Discount") { isOneOf } b: __type(name: "Coupon") { isOneOf } }`;
  const { data } = await graphql({ schema, source });
  expect(data).toEqual({ a: { isOneOf: true }, b: { isOneOf: false } });
});

test("graphql-js itself refuses two branches, before anything runs", async () => {
  const result = await graphql({ schema, source: "{ resolve(input: { none: {}, coupons: {} }) }" });
  expect(result.data).toBeUndefined();
  expect(result.errors?.[0]?.message).toMatch(/exactly one key/);
});

describe.each(waysInto())("through %s", (_, resolve) => {
  test.each([
    [{}, "input: Discount needs exactly one of: percent, coupons, chain, none."],
    [
      { none: {}, coupons: {} },
      "input: Discount takes exactly one field, but got none and coupons.",
    ],
    [{ none: null }, "input.none: none must not be null. Write {} if it needs no parameters."],
    [
      { free: {} },
      'input.free: Discount has no field "free". It has: percent, coupons, chain, none.',
    ],
    [{ chosen: true }, expect.stringContaining('Discount has no field "chosen"')],
    [{ none: 1 }, "input.none: Expected an object of type NoParams, but got 1."],
    [[{ none: {} }], "input: Expected an object of type Discount, but got a list."],
    [
      { percent: { percent: 1, rounding: {} } },
      "input.percent.rounding: Rounding needs exactly one of: down, exact.",
    ],
  ])("%j is refused", async (input, fault) => {
    expect(lines((await resolve(input)).issues)).toEqual([fault]);
  });

  test("a branch without parameters is called with {}", async () => {
    expect(await resolve({ none: {} })).toEqual({ price: 100, input: { none: {} } });
  });
});
