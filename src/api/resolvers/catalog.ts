import { Arg, Ctx, Query, Resolver } from "type-graphql";
import { quote } from "../../model/text/names";
import { strategies } from "../../routing/families";
import { InputError } from "../../kit";
import type { Context } from "../context";
import { StrategyInfoType } from "../types/catalog";

@Resolver()
export class CatalogResolver {
  @Query(() => [StrategyInfoType], { description: "The branches of a family, plug-ins included." })
  strategies(
    @Arg("family", () => String, {
      description: "`StrategyInput`, `ClerkFilter`, `ClerkPicker` or `TaskCondition`.",
      defaultValue: strategies.options.name,
    })
    name: string,
    @Ctx() { engine }: Context,
  ): StrategyInfoType[] {
    const { kit } = engine.strategies;
    const family = kit.families.find(({ options }) => options.name === name);
    if (family) return kit.catalog(family);
    const known = kit.families.map(({ options }) => options.name).join(", ");
    const message = `There is no family ${quote(name)}. There are: ${known}.`;
    throw new InputError([{ path: ["family"], message }]);
  }
}
