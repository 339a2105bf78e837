import { printSchema } from "graphql";
import { CouponParams, Day, Discount, kit, schema, Validity, waysInto } from "./shop";

describe.each(waysInto())("through %s", (_, resolve) => {
  const validity = { day: "MONDAY", from: "2030-01-01T00:00:00.000Z" };

  test("lists, nested objects, numeric enums and dates get their defaults", async () => {
    expect((await resolve({ coupons: {} })).input).toEqual({
      coupons: { coupons: [], channels: ["web"], validity },
    });
  });

  test.each([{ day: "FRIDAY" }, { from: "2031-05-06T07:08:09.000Z" }, { until: null }])(
    "%j can be set alone",
    async (given) => {
      expect((await resolve({ coupons: { validity: given } })).input).toMatchObject({
        coupons: { validity: { ...validity, ...given } },
      });
    },
  );

  test("a nested family's default branch gets its own defaults, and runs", async () => {
    const steps = [{ percent: { percent: 1 } }, { percent: { percent: 50 } }];
    expect(await resolve({ chain: { steps } })).toMatchObject({
      price: 49,
      input: { chain: { steps: Array(2).fill({ percent: { rounding: { down: { step: 1 } } } }) } },
    });
  });
});

test("a strategy gets instances, enum values and dates", () => {
  const { validity } = kit.check(CouponParams, {
    validity: { day: "FRIDAY", until: "2031-01-01T00:00:00Z" },
  });
  expect(validity).toBeInstanceOf(Validity);
  expect(validity).toEqual({
    day: Day.FRIDAY,
    from: new Date("2030-01-01"),
    until: new Date("2031-01-01"),
  });
});

test("changing a default that one call got does not reach the next call", () => {
  const before = kit.check(Discount.Input, { coupons: {} }).toJSON();
  const { channels, validity } = kit.check(CouponParams, {});
  channels.push("till");
  validity.day = Day.FRIDAY;
  validity.from.setFullYear(1999);
  expect(kit.check(Discount.Input, { coupons: {} }).toJSON()).toEqual(before);
});

test.each([
  "rounding: Rounding! = {down: {}}",
  "day: Day! = MONDAY",
  'channels: [String!]! = ["web"]',
  "until: DateTimeISO\n",
])("the schema shows %j", (line) => {
  expect(printSchema(schema)).toContain(line);
});
