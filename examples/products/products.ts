import type { ChoiceOf } from "allot/strategy";
import { Arg, Field, ObjectType, Query, Resolver } from "type-graphql";
import { Filter, kit } from "./filters";
import { db, products } from "./stock";

@ObjectType()
class Found {
  @Field(() => [String]) inMemory!: string[];
  @Field(() => [String]) inDatabase!: string[];
  @Field(() => String) sql!: string;
}

@Resolver()
class Shop {
  @Query(() => Found)
  resolve(@Arg("input", () => Filter.Input) input: ChoiceOf<typeof Filter>): Found {
    const condition = input.run();
    const sql = `SELECT name FROM products WHERE ${condition.sql} ORDER BY rowid`;
    const rows = db.prepare<unknown[], { name: string }>(sql).all(...condition.values);
    return {
      inMemory: products.filter(condition.test).map(({ name }) => name),
      inDatabase: rows.map(({ name }) => name),
      sql,
    };
  }
}

export const schema = kit.buildSchema({ resolvers: [Shop] });
