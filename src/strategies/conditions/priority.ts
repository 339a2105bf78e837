import { Field, InputType, Int } from "type-graphql";
import { conditions, type PlanContext } from "../../routing/plugin-api";

@InputType("PriorityCondition", { description: "Parameters of the `priority` condition." })
class Params {
  @Field(() => Int, { description: "The lowest priority that passes." })
  atLeast!: number;
}

@conditions.strategy({
  name: "priority",
  description: "The task has this priority or a higher one.",
  params: Params,
})
export class PriorityCondition {
  run({ atLeast }: Params, { task }: PlanContext): boolean {
    return task.priority >= atLeast;
  }
}
