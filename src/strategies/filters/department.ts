import { ArrayNotEmpty } from "class-validator";
import { Field, InputType } from "type-graphql";
import {
  type ClerkTest,
  filters,
  inAnyPool,
  IsName,
  type PlanContext,
  pools,
} from "../../routing/plugin-api";
import { inheritedOrMissing } from "../inherited";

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
    const names = params.in ?? [await inheritedOrMissing(context, "department", "in")];
    return inAnyPool(names.map((name) => pools.department(name)));
  }
}
