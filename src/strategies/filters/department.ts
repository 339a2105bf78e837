import { ArrayNotEmpty } from "class-validator";
import { Field, InputType } from "type-graphql";
import { pools } from "../../model/clerks/pool";
import { IsName } from "../../inputs/constraints";
import { type ClerkTest, filters } from "../../routing/families";
import { notInherited, type PlanContext } from "../../routing/plan/plan-context";
import { inAnyPool } from "./in-any-pool";

@InputType("DepartmentFilter", { description: "Parameters of the `department` filter." })
class Params {
  @Field(() => [String], {
    nullable: true,
    description: "The departments. The default is the task's, else its account's.",
  })
  @ArrayNotEmpty()
  @IsName({ each: true })
  in?: string[] | null;
}

@filters.strategy({
  name: "department",
  description: "The clerk is in one of these departments.",
  params: Params,
})
export class DepartmentFilter {
  async run(params: Params, context: PlanContext): Promise<ClerkTest> {
    const names = params.in ?? [
      (await context.inherited("department")) ?? (await notInherited(context, "in", "department")),
    ];
    return inAnyPool(names.map((name) => pools.department(name)));
  }
}
