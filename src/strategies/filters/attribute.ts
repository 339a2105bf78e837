import { InputType } from "type-graphql";
import { nameKey } from "../../model/text/names";
import { AttributeParams } from "./attribute-params";
import { type ClerkTest, filters } from "../../routing/families";

@InputType("AttributeFilter", { description: "Parameters of the `attribute` filter." })
class Params extends AttributeParams {}

@filters.strategy({
  name: "attribute",
  description: "The clerk has an attribute with one of these values.",
  params: Params,
})
export class AttributeFilter {
  run(params: Params): ClerkTest {
    const name = nameKey(params.name);
    const values = new Set<string | undefined>(params.in);
    return { passes: ({ keys }) => values.has(keys.attributes.get(name)) };
  }
}
