// A small domain with every kind of parameter, and the ways of sending it an input.
import { ArrayMinSize, ArrayUnique, IsIn, Max, Min, MinLength } from "class-validator";
import { graphql, type GraphQLSchema, parse } from "graphql";
import { GraphQLDateTimeISO, GraphQLJSON } from "graphql-scalars";
import { Arg, Field, InputType, Int, Query, registerEnumType, Resolver } from "type-graphql";
import {
  type ChoiceOf,
  defineFamily,
  findInputFaults,
  InputError,
  type Issue,
  Kit,
} from "../../src/kit";

export enum Day {
  MONDAY,
  FRIDAY,
}
registerEnumType(Day, { name: "Day" });

export const Rounding = defineFamily<number, number>({
  name: "Rounding",
  description: "Rounds a price.",
  leaf: true,
});

@InputType()
export class StepParams {
  @Field(() => Int) @Min(1) step = 1;
}

@Rounding.strategy({ name: "down", description: "Rounds down.", params: StepParams })
export class Down {
  run({ step }: StepParams, price: number) {
    return Math.floor(price / step) * step;
  }
}

@Rounding.strategy({ name: "exact", description: "Does not round." })
export class Exact {
  run(_: object, price: number) {
    return price;
  }
}

export const Discount = defineFamily<number, number>({
  name: "Discount",
  description: "Lowers a price.",
});

@InputType()
export class PercentParams {
  @Field(() => Int, { description: "How much is taken off." }) @Min(1) @Max(100) percent!: number;
  @Field(() => Rounding.Input, { defaultValue: { down: {} } })
  rounding!: ChoiceOf<typeof Rounding>;
}

@Discount.strategy({ name: "percent", description: "A share off.", params: PercentParams })
export class Percent {
  run({ percent, rounding }: PercentParams, price: number) {
    return rounding.run((price * (100 - percent)) / 100);
  }
}

@InputType()
export class Validity {
  @Field(() => Day) day: Day = Day.MONDAY;
  @Field(() => GraphQLDateTimeISO) from: Date = new Date("2030-01-01T00:00:00Z");
  @Field(() => Date, { nullable: true }) until?: Date | null;
}

@InputType()
export class Coupon {
  @Field(() => String) @MinLength(2) code!: string;
  @Field(() => Int) @Min(1) worth = 5;
}

@InputType()
export class CouponParams {
  @Field(() => [Coupon]) @ArrayUnique((it: Coupon) => it.code.toUpperCase()) coupons: Coupon[] = [];
  @Field(() => Validity) validity: Validity = new Validity();
  @Field(() => [String]) @IsIn(["web", "till"], { each: true }) channels = ["web"];
  @Field(() => String, { nullable: true }) note?: string | null;
}

@Discount.strategy({ name: "coupons", description: "Fixed sums off.", params: CouponParams })
export class Coupons {
  run({ coupons }: CouponParams, price: number) {
    return coupons.reduce((rest, { worth }) => rest - worth, price);
  }
}

@InputType()
export class ChainParams {
  @Field(() => [Discount.Input]) @ArrayMinSize(1) steps!: ChoiceOf<typeof Discount>[];
}

@Discount.strategy({ name: "chain", description: "Each in turn.", params: ChainParams })
export class Chain {
  run({ steps }: ChainParams, price: number) {
    return steps.reduce((rest, step) => step.run(rest), price);
  }
}

@Discount.strategy({ name: "none", description: "The full price." })
export class None {
  run(_: object, price: number) {
    return price;
  }
}

export const STRATEGIES = [Percent, Coupons, Chain, None, Down, Exact];

@Resolver()
export class ShopResolver {
  @Query(() => GraphQLJSON)
  resolve(@Arg("input", () => Discount.Input) input: ChoiceOf<typeof Discount>) {
    return { price: input.run(100), input: input.toJSON() };
  }
}

export const kit = new Kit(STRATEGIES);
export const schema = kit.buildSchema({ resolvers: [ShopResolver] });

/** The answer to one input, or the faults in it. */
export interface Outcome {
  price?: number;
  input?: unknown;
  issues?: readonly Issue[];
  limit?: unknown;
}

/** Sends a request as a server would: what graphql-js refuses goes to `findInputFaults`. */
export async function send(to: GraphQLSchema, source: string, variables = {}): Promise<Outcome> {
  const { data, errors } = await graphql({ schema: to, source, variableValues: variables });
  if (!errors) return JSON.parse(JSON.stringify(data?.resolve));
  const refused = data === undefined;
  return failure(refused ? findInputFaults(to, { document: parse(source), variables }) : errors[0]);
}

function failure(error): Outcome {
  if (error.extensions?.code === "BAD_USER_INPUT") return { issues: error.extensions.issues };
  if (error.extensions?.code === "LIMIT_EXCEEDED") return { limit: { ...error.extensions } };
  throw error;
}

/** Writes JSON as a GraphQL literal. A text in capitals is an enum value. */
function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (typeof value === "string" && /^[A-Z]{5,}$/.test(value)) return value;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  return `{${Object.entries(value).map(([name, field]) => `${name}: ${literal(field)}`)}}`;
}

/** The three ways in, for `describe.each`. They must all give the same outcome. */
export function waysInto(own: Kit = kit): [string, (input: unknown) => Promise<Outcome>][] {
  const to = own.buildSchema({ resolvers: [ShopResolver] });
  const check = async (input: unknown) => {
    try {
      return new ShopResolver().resolve(own.check(Discount.Input, input, { path: ["input"] }));
    } catch (error) {
      return failure(error);
    }
  };
  return [
    ["a literal", (input) => send(to, `{ resolve(input: ${literal(input)}) }`)],
    [
      "a variable",
      (input) => send(to, "query ($it: Discount!) { resolve(input: $it) }", { it: input }),
    ],
    ["kit.check", check],
  ];
}

/** Each issue as `path: message`. */
export function lines(issues: readonly Issue[] = []): string[] {
  return issues.map(({ path, message }) => `${path.join(".")}: ${message}`);
}

/** The issues with which `action` fails. */
export function faultsOf(action: () => unknown): string[] {
  try {
    action();
    return [];
  } catch (error) {
    if (error instanceof InputError) return lines(error.issues);
    throw error;
  }
}
