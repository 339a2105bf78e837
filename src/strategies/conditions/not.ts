import { Field, InputType } from "type-graphql";
import { type ConditionChoice, conditions, type PlanContext } from "../../routing/plugin-api";

@InputType("NotCondition", { description: "Parameters of the `not` condition." })
class Params {
  @Field(() => conditions.Input, { description: "The condition that must not hold." })
  condition!: ConditionChoice;
}

@conditions.strategy({ name: "not", description: "This condition does not hold.", params: Params })
export class NotCondition {
  async run({ condition }: Params, context: PlanContext): Promise<boolean> {
    return !(await context.holds(condition));
  }
}
