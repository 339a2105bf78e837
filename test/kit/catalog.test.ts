import { IsIn } from "class-validator";
import { Field, InputType } from "type-graphql";
import { defineFamily, Kit } from "../../src/kit";
import { Day, Discount, kit, Rounding } from "./shop";

const parametersOf = (name: string) =>
  kit.catalog(Discount).find((it) => it.name === name)?.parameters;

test("branches are listed in order, each family apart", () => {
  expect(kit.families).toEqual([Discount, Rounding]);
  expect(kit.catalog(Discount).map((it) => it.name)).toEqual([
    "percent",
    "coupons",
    "chain",
    "none",
  ]);
  expect(new Kit([]).catalog(Discount)).toEqual([]);
});

test("a parameter has its type, bounds and default; a family offers its branches", () => {
  expect(parametersOf("percent")).toEqual([
    {
      name: "percent",
      type: "Int!",
      description: "How much is taken off.",
      required: true,
      min: 1,
      max: 100,
      fields: [],
    },
    {
      name: "rounding",
      type: "Rounding!",
      description: "",
      required: false,
      defaultValue: { down: {} },
      choices: ["down", "exact"],
      fields: [],
    },
  ]);
});

test("nested objects are described, with defaults as a client would send them", () => {
  const from = "2030-01-01T00:00:00.000Z";
  expect(parametersOf("coupons")).toMatchObject([
    {
      name: "coupons",
      type: "[Coupon!]!",
      fields: [
        { name: "code", required: true },
        { name: "worth", min: 1 },
      ],
    },
    {
      defaultValue: { day: "MONDAY", from },
      fields: [
        { defaultValue: "MONDAY", choices: ["MONDAY", "FRIDAY"] },
        { defaultValue: from },
        { required: false },
      ],
    },
    { name: "channels", choices: ["web", "till"] },
    { name: "note", type: "String", required: false },
  ]);
});

test("the placeholder field is not a parameter", () => {
  expect(parametersOf("none")).toEqual([]);
});

test("a narrowed enum offers names, and a type that holds itself is described once", () => {
  const Plan = defineFamily<void>({ name: "Plan", description: "A plan." });
  @InputType()
  class Visit {
    @Field(() => Day) @IsIn([Day.FRIDAY]) day!: Day;
    @Field(() => Visit, { nullable: true }) next?: Visit;
  }
  @Plan.strategy({ name: "visit", description: "Visits.", params: Visit, priority: 3 })
  class Visits {
    run() {}
  }
  expect(new Kit([Visits]).catalog(Plan)).toMatchObject([
    { priority: 3, parameters: [{ choices: ["FRIDAY"] }, { type: "Visit", fields: [] }] },
  ]);
});
