import { Max, Min } from "class-validator";
import { printSchema } from "graphql";
import { Field, InputType, Int } from "type-graphql";
import { DefinitionError, Kit } from "../../src/kit";
import { Discount, lines, None, schema, ShopResolver, STRATEGIES, waysInto } from "./shop";

@InputType("SaleParams")
class SpringParams {
  @Field(() => Int) @Max(10) off = 1;
}

@Discount.strategy({ name: "sale", description: "Spring.", params: SpringParams })
class Spring {
  run({ off }: SpringParams, price: number) {
    return price - off;
  }
}

@InputType("SaleParams")
class AutumnParams {
  @Field(() => Int) @Min(20) off = 30;
  @Field(() => Int) times = 2;
}

@Discount.strategy({ name: "sale", description: "Autumn.", params: AutumnParams })
class Autumn {
  run({ off, times }: AutumnParams, price: number) {
    return price - off * times;
  }
}

const [spring, autumn] = [new Kit([Spring, None]), new Kit([Autumn])];

describe.each([
  { kit: spring, price: 99, fault: "must not be greater than 10", branches: ["sale", "none"] },
  { kit: autumn, price: 40, fault: "must not be less than 20", branches: ["sale"] },
])("the kit of $branches", ({ kit, price, fault, branches }) => {
  test.each(waysInto(kit))("sees only its own through %s", async (_, resolve) => {
    expect(await resolve({ sale: {} })).toMatchObject({ price });
    expect(lines((await resolve({ sale: { off: 15 } })).issues)).toEqual([
      `input.sale.off: off ${fault}.`,
    ]);
    expect(lines((await resolve({})).issues)).toEqual([
      `input: Discount needs exactly one of: ${branches.join(", ")}.`,
    ]);
  });

  test("prints and lists only its own", () => {
    const printed = printSchema(kit.buildSchema({ resolvers: [ShopResolver] }));
    expect(printed.includes("times")).toBe(kit === autumn);
    expect(printed).not.toContain("Coupon");
    expect(kit.catalog(Discount).map((it) => it.name)).toEqual(branches);
  });
});

function boom(): never {
  throw new Error("Boom.");
}

test.each<[string, (Params) => void, object?]>([
  ["has a forbidden name", (Params) => InputType("bad name")(Params)],
  [
    "throws when built",
    (Params) => InputType()(Params),
    class Broken {
      value = boom();
    },
  ],
  [
    "has a field of no GraphQL type",
    (Params) => {
      Field(() => Map)(Params.prototype, "value");
      InputType()(Params);
    },
  ],
])("a parameter class that %s breaks its own kit only", (...row) => {
  const [, decorate, Params = class Broken {}] = row;
  decorate(Params);
  @Discount.strategy({ name: "broken", description: "Broken.", params: Params as new () => object })
  class Victim {
    run = () => 0;
  }
  expect(() => new Kit([Victim])).toThrow(DefinitionError);
  expect(() => new Kit([Victim])).toThrow("Broken");
  const later = new Kit(STRATEGIES).buildSchema({ resolvers: [ShopResolver] });
  expect(printSchema(later)).toBe(printSchema(schema));
});
