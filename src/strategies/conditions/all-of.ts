import { ArrayNotEmpty } from "class-validator";
import { Field, InputType } from "type-graphql";
import { type ConditionChoice, conditions, type PlanContext } from "../../routing/plugin-api";

@InputType("AllOfCondition", { description: "Parameters of the `allOf` condition." })
class Params {
  @Field(() => [conditions.Input], { description: "The conditions, which must all hold." })
  @ArrayNotEmpty()
  conditions!: ConditionChoice[];
}

@conditions.strategy({
  name: "allOf",
  description: "All of these conditions hold.",
  params: Params,
})
export class AllOfCondition {
  async run(params: Params, context: PlanContext): Promise<boolean> {
    const results = await Promise.all(params.conditions.map((it) => context.holds(it)));
    return results.every(Boolean);
  }
}
