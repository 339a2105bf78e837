import { buildSchema, Int, Query, Resolver } from "type-graphql";
import { kit, ShopResolver } from "./shop";

test("type-graphql's own buildSchema stops at a family, and names the fix", async () => {
  await expect(buildSchema({ resolvers: [ShopResolver] })).rejects.toThrow(
    /The family \w+ needs a kit's schema\..* new Kit\(strategies\)\.buildSchema/,
  );
  expect(kit.buildSchema({ resolvers: [ShopResolver] }).getType("Discount").isOneOf).toBe(true);
});

test("it still builds resolvers that use no family", async () => {
  @Resolver()
  class Plain {
    @Query(() => Int)
    one() {
      return 1;
    }
  }
  const schema = await buildSchema({ resolvers: [Plain] });
  expect(Object.keys(schema.getQueryType().getFields())).toEqual(["one"]);
});
