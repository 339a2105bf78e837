import { graphql, parse } from "graphql";
import { Field, InputType, Int } from "type-graphql";
import { findInputFaults, Kit } from "../../src/kit";
import { Discount, faultsOf, ShopResolver, STRATEGIES } from "./shop";

@Discount.strategy({ name: "none", description: "Members never pay in full.", profile: "member" })
class MemberPrice {
  run(_: object, price: number) {
    return price - 1;
  }
}

@InputType()
class AtCostParams {
  @Field(() => Int) cost = 40;
}

@Discount.strategy({
  name: "atCost",
  description: "No margin.",
  params: AtCostParams,
  profile: "staff",
})
class StaffPrice {
  run({ cost }: AtCostParams) {
    return cost;
  }
}

@Discount.strategy({ name: "atCost", description: "A small margin.", profile: "partner" })
class PartnerPrice {
  run({ cost }: AtCostParams) {
    return cost + 5;
  }
}

const kit = new Kit([MemberPrice, ...STRATEGIES, StaffPrice, PartnerPrice]);
const schema = kit.buildSchema({
  resolvers: [ShopResolver],
  profileOf: (context: { profile?: string }) => context.profile,
});

test.each([
  ["member", 99],
  ["stranger", 100],
  ["constructor", 100],
  [undefined, 100],
])("the profile %s pays %d, at any depth and by either way in", async (profile, price) => {
  expect(
    kit.check(Discount.Input, { chain: { steps: [{ none: {} }] } }, { profile }).run(100),
  ).toBe(price);
  const source = "{ resolve(input: { chain: { steps: [{ none: {} }] } }) }";
  const { data } = await graphql({ schema, source, contextValue: { profile } });
  expect(data).toMatchObject({ resolve: { price } });
});

test.each([[[StaffPrice, PartnerPrice]], [[PartnerPrice, StaffPrice]]])(
  "a class that names no parameters gets those of its branch, in any order",
  (listed) => {
    const choice = new Kit(listed).check(Discount.Input, { atCost: {} }, { profile: "partner" });
    expect(choice.run(100)).toBe(45);
  },
);

test("a branch with no default class is refused to other profiles", () => {
  expect(faultsOf(() => kit.check(Discount.Input, { atCost: {} }, { profile: "member" }))).toEqual([
    "atCost: atCost is offered only to these profiles: staff, partner.",
  ]);
  const document = parse("{ resolve(input: { atCost: {} }) }");
  expect(findInputFaults(schema, { document })?.message).toMatch(/offered only/);
  expect(findInputFaults(schema, { document, profile: "staff" })).toBeUndefined();
});

test("the catalog has one entry a branch, described by its default class", () => {
  expect(kit.catalog(Discount).filter((it) => it.profiles.length)).toMatchObject([
    { name: "none", description: "The full price.", profiles: ["member"] },
    { name: "atCost", profiles: ["staff", "partner"] },
  ]);
});
