import { Min } from "class-validator";
import { Field, InputType, Int } from "type-graphql";
import { conditions, type PlanContext } from "../../routing/plugin-api";

@InputType("WaitedCondition", { description: "Parameters of the `waited` condition." })
class Params {
  @Field(() => Int, { description: "The task's least age." })
  @Min(0)
  seconds!: number;
}

@conditions.strategy({
  name: "waited",
  description: "The task is this old. A waiting task is routed again at that moment.",
  params: Params,
})
export class WaitedCondition {
  run({ seconds }: Params, context: PlanContext): boolean {
    return context.hasWaited(seconds);
  }
}
