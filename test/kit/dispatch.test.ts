import { graphql } from "graphql";
import { Arg, Field, Float, InputType, Query, Resolver } from "type-graphql";
import { type ChoiceOf, defineFamily, Kit, ParameterError } from "../../src/kit";
import { Discount, faultsOf, kit, Percent, PercentParams, waysInto } from "./shop";

const chain = {
  chain: { steps: [{ percent: { percent: 25 } }, { coupons: { coupons: [{ code: "ab" }] } }] },
};

test.each(waysInto())("%s reaches each branch's class, nested ones too", async (_, resolve) => {
  expect(await resolve(chain)).toMatchObject({ price: 70 });
});

test("a choice tells its name, parameters, class, place and nested choices", () => {
  const choice = kit.check(Discount.Input, chain, { path: ["policy"] });
  expect(choice.nested.map((it) => it.name)).toEqual(["percent", "coupons"]);
  const percent = choice.nested[0]!;
  expect(percent.params).toBeInstanceOf(PercentParams);
  expect(percent.strategy).toBeInstanceOf(Percent);
  expect(percent.path).toEqual(["policy", "chain", "steps", 0, "percent"]);
  expect(percent.nested.map((it) => it.name)).toEqual(["down"]);
});

test("a strategy is built once", () => {
  const [first, second] = [1, 2].map(() => kit.check(Discount.Input, { none: {} }).strategy);
  expect(first).toBe(second);
});

test("choices work in a list inside a plain input", async () => {
  @InputType()
  class Order {
    @Field(() => [Discount.Input]) offers!: ChoiceOf<typeof Discount>[];
  }
  @Resolver()
  class Orders {
    @Query(() => [Float])
    prices(@Arg("order", () => Order) { offers }: Order) {
      return offers.map((offer) => offer.run(10));
    }
  }
  const source = "{ prices(order: { offers: [{ none: {} }, { percent: { percent: 50 } }] }) }";
  const result = await graphql({ schema: kit.buildSchema({ resolvers: [Orders] }), source });
  expect(result).toEqual({ data: { prices: [10, 5] } });
});

describe("a strategy built with a dependency", () => {
  const Job = defineFamily<unknown>({ name: "Job", description: "A job." });

  @Job.strategy({ name: "call", description: "Calls its dependency." })
  class Call {
    constructor(private readonly dependency: () => unknown) {}
    run() {
      return this.dependency();
    }
  }

  const run = (dependency) => new Kit([new Call(dependency)]).check(Job.Input, { call: {} }).run();
  const raise = (error) => () => {
    throw error;
  };

  test("gives its result, synchronous or not", async () => {
    expect(run(() => 1)).toBe(1);
    await expect(run(async () => 2)).resolves.toBe(2);
  });

  test("has a ParameterError turned into an input error with the full path", async () => {
    const error = new ParameterError("size", "Too big.");
    expect(faultsOf(() => run(raise(error)))).toEqual(["call.size: Too big."]);
    await expect(run(() => Promise.reject(error))).rejects.toMatchObject({
      cause: error,
      extensions: {
        code: "BAD_USER_INPUT",
        issues: [{ path: ["call", "size"], message: "Too big." }],
      },
    });
  });

  test("has any other error passed on untouched", async () => {
    const error = new RangeError("Broken.");
    expect(() => run(raise(error))).toThrow(RangeError);
    await expect(run(() => Promise.reject(error))).rejects.toBe(error);
  });
});
