import { Field, InputType } from "type-graphql";
import { Kit, LimitError } from "../../src/kit";
import { Discount, kit, STRATEGIES, waysInto } from "./shop";

/** `levels` discounts inside each other. The innermost holds a rounding, a leaf family. */
function nested(levels: number) {
  let input: object = { percent: { percent: 10, rounding: { exact: {} } } };
  while (--levels) input = { chain: { steps: [input] } };
  return input;
}
const wide = (items: number) => ({ chain: { steps: Array(items).fill({ none: {} }) } });
const long = (length: number) => ({ coupons: { note: "x".repeat(length) } });
const tight = new Kit(STRATEGIES, { limits: { nesting: 2, listItems: 3, textLength: 30 } });

describe.each([
  { limit: "nesting", max: 16, of: nested, kit },
  { limit: "listItems", max: 1000, of: wide, kit },
  { limit: "nesting", max: 2, of: nested, kit: tight },
  { limit: "listItems", max: 3, of: wide, kit: tight },
  { limit: "textLength", max: 30, of: long, kit: tight },
])("$limit of $max", ({ limit, max, of, kit }) => {
  test.each(waysInto(kit))("is reached but not passed through %s", async (_, resolve) => {
    expect(await resolve(of(max))).toHaveProperty("price");
    expect(await resolve(of(max + 1))).toEqual({ limit: { code: "LIMIT_EXCEEDED", limit, max } });
  });
});

test("the error says where the limit was passed", () => {
  expect(() => tight.check(Discount.Input, wide(4))).toThrow(
    "chain.steps is past the limit of 3 items in a list.",
  );
});

test("an input that is deep enough to overflow the stack is refused", () => {
  expect(() => kit.check(Discount.Input, nested(50_000))).toThrow(LimitError);
});

test("a plain input type that holds itself is bounded too", () => {
  @InputType()
  class Link {
    @Field(() => Link, { nullable: true }) next?: Link;
  }
  expect(tight.check(Link, { next: {} }).next).toBeInstanceOf(Link);
  expect(() => tight.check(Link, { next: { next: {} } })).toThrow(LimitError);
  const loop: Link = {};
  loop.next = loop;
  expect(() => kit.check(Link, loop)).toThrow(LimitError);
});
