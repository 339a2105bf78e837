import { Field, InputType } from "type-graphql";
import { pools } from "../model/clerks/pool";
import type { TaskFacts } from "../model/tasks/task";
import { IsName } from "../inputs/constraints";
import { strategies } from "../routing/families";
import type { Searches } from "../routing/plan/plan";
import { notInherited, type PlanContext } from "../routing/plan/plan-context";
import { SearchParams } from "../routing/search-params";

@InputType({ description: "Parameters of the `department` strategy." })
class DepartmentParams extends SearchParams {
  @Field(() => String, {
    nullable: true,
    description: "The department. The default is the task's, else its account's.",
  })
  @IsName()
  department?: string | null;
}

@strategies.strategy({
  name: "department",
  description: "A clerk of one department.",
  params: DepartmentParams,
  priority: 10,
})
export class DepartmentStrategy {
  async run(
    { department, where, pick }: DepartmentParams,
    context: PlanContext,
  ): Promise<Searches> {
    const name =
      department ??
      (await context.inherited("department")) ??
      (await notInherited(context, "department"));
    return context.search({ among: [pools.department(name)], where, pick });
  }

  paramsFor({ department }: TaskFacts): { department: string } | undefined {
    return department === null ? undefined : { department };
  }
}
