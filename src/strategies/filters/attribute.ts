import { InputType } from "type-graphql";
import { type ClerkTest, filters } from "../../routing/plugin-api";
import { AttributeParams } from "./attribute-params";

@InputType("AttributeFilter", { description: "Parameters of the `attribute` filter." })
class Params extends AttributeParams {}

@filters.strategy({
  name: "attribute",
  description: "The clerk has an attribute with one of these values.",
  params: Params,
})
export class AttributeFilter {
  run({ name, in: allowed }: Params): ClerkTest {
    const values = new Set<string | undefined>(allowed);
    return { passes: (candidate) => values.has(candidate.attribute(name)) };
  }
}
