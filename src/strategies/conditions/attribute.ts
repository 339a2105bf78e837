import { InputType } from "type-graphql";
import { conditions, nameKey, type PlanContext } from "../../routing/plugin-api";
import { AttributeParams } from "../filters/attribute-params";

@InputType("AttributeCondition", { description: "Parameters of the `attribute` condition." })
class Params extends AttributeParams {}

@conditions.strategy({
  name: "attribute",
  description: "The task has an attribute with one of these values.",
  params: Params,
})
export class AttributeCondition {
  run(params: Params, { task }: PlanContext): boolean {
    const key = nameKey(params.name);
    const attribute = task.attributes.find(({ name }) => nameKey(name) === key);
    return attribute !== undefined && params.in.includes(attribute.value);
  }
}
