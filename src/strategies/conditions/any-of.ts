import { ArrayNotEmpty } from "class-validator";
import { Field, InputType } from "type-graphql";
import { type ConditionChoice, conditions, type PlanContext } from "../../routing/plugin-api";

@InputType("AnyOfCondition", { description: "Parameters of the `anyOf` condition." })
class Params {
  @Field(() => [conditions.Input], { description: "The conditions, of which one is enough." })
  @ArrayNotEmpty()
  conditions!: ConditionChoice[];
}

@conditions.strategy({
  name: "anyOf",
  description: "At least one of these conditions holds.",
  params: Params,
})
export class AnyOfCondition {
  async run(params: Params, context: PlanContext): Promise<boolean> {
    const results = await Promise.all(params.conditions.map((it) => context.holds(it)));
    return results.some(Boolean);
  }
}
