import { Field, InputType } from "type-graphql";
import {
  IsName,
  type PlanContext,
  pools,
  type Searches,
  SearchParams,
  strategies,
  type TaskFacts,
} from "../routing/plugin-api";
import { inheritedOrMissing } from "./inherited";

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
    const name = department ?? (await inheritedOrMissing(context, "department"));
    return context.search({ among: [pools.department(name)], where, pick });
  }

  paramsFor({ department }: TaskFacts): { department: string } | undefined {
    return department === null ? undefined : { department };
  }
}
