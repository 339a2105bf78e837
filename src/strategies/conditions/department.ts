import { ArrayNotEmpty } from "class-validator";
import { Field, InputType } from "type-graphql";
import { conditions, IsName, nameKey, type PlanContext } from "../../routing/plugin-api";

@InputType("DepartmentCondition", { description: "Parameters of the `department` condition." })
class Params {
  @Field(() => [String], { description: "The departments." })
  @ArrayNotEmpty()
  @IsName({ each: true })
  in!: string[];
}

@conditions.strategy({
  name: "department",
  description: "The task's department, else its account's, is one of these.",
  params: Params,
})
export class DepartmentCondition {
  async run(params: Params, context: PlanContext): Promise<boolean> {
    const department = await context.inherited("department");
    return department !== undefined && params.in.map(nameKey).includes(nameKey(department));
  }
}
