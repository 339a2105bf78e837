import { InputType } from "type-graphql";
import { nameKey } from "../../model/text/names";
import { AttributeParams } from "../filters/attribute-params";
import { conditions } from "../../routing/families";
import type { PlanContext } from "../../routing/plan/plan-context";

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
