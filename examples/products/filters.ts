// Each filter says the same thing twice: as a test in memory, and as parameterised SQL.
import { type ChoiceOf, defineFamily, Kit } from "allot/strategy";
import { Min } from "class-validator";
import { Field, InputType, Int } from "type-graphql";
import type { Product } from "./stock";

export interface Condition {
  test(product: Product): boolean;
  readonly sql: string;
  readonly values: readonly (string | number)[];
}

export const Filter = defineFamily<Condition>({ name: "Filter", description: "Which products." });

@Filter.strategy({ name: "inStock", description: "At least one is left." })
class InStock {
  run(): Condition {
    return { test: ({ stock }) => stock > 0, sql: "stock > 0", values: [] };
  }
}

@InputType()
class PriceParams {
  @Field(() => Int) @Min(0) from = 0;
  @Field(() => Int) @Min(0) to = 1_000_000;
}

@Filter.strategy({ name: "price", description: "In cents, ends included.", params: PriceParams })
class Price {
  run({ from, to }: PriceParams): Condition {
    const test = ({ cents }: Product): boolean => from <= cents && cents <= to;
    return { test, sql: "cents BETWEEN ? AND ?", values: [from, to] };
  }
}

@InputType()
class TextParams {
  @Field(() => String) contains!: string;
}

@Filter.strategy({ name: "text", description: "Part of the name, any case.", params: TextParams })
class Text {
  run({ contains }: TextParams): Condition {
    const text = contains.toLowerCase();
    const test = ({ name }: Product): boolean => name.toLowerCase().includes(text);
    // LIKE would read % and _ as wildcards.
    return { test, sql: "instr(lower_name, ?) > 0", values: [text] };
  }
}

@InputType()
class ChainParams {
  @Field(() => [Filter.Input]) filters!: ChoiceOf<typeof Filter>[];
}

@Filter.strategy({ name: "chain", description: "Passes every filter.", params: ChainParams })
class Chain {
  run({ filters }: ChainParams): Condition {
    const links = filters.map((filter) => filter.run());
    return {
      test: (product) => links.every((link) => link.test(product)),
      sql: links.map((link) => `(${link.sql})`).join(" AND ") || "TRUE",
      values: links.flatMap((link) => link.values),
    };
  }
}

export const kit = new Kit([InStock, Price, Text, Chain]);
