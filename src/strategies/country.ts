import { Field, InputType } from "type-graphql";
import { pools } from "../model/clerks/pool";
import type { TaskFacts } from "../model/tasks/task";
import { IsCountry } from "../inputs/constraints";
import { strategies } from "../routing/families";
import type { Searches } from "../routing/plan/plan";
import { notInherited, type PlanContext } from "../routing/plan/plan-context";
import { SearchParams } from "../routing/search-params";

@InputType({ description: "Parameters of the `country` strategy." })
class CountryParams extends SearchParams {
  @Field(() => String, {
    nullable: true,
    description: "An ISO 3166 code or English name. The default is the task's, else its account's.",
  })
  @IsCountry()
  country?: string | null;
}

@strategies.strategy({
  name: "country",
  description: "A clerk who serves one country.",
  params: CountryParams,
  priority: 30,
})
export class CountryStrategy {
  async run({ country, where, pick }: CountryParams, context: PlanContext): Promise<Searches> {
    const name =
      country ?? (await context.inherited("country")) ?? (await notInherited(context, "country"));
    return context.search({ among: [pools.country(name)], where, pick });
  }

  paramsFor({ country }: TaskFacts): { country: string } | undefined {
    return country === null ? undefined : { country };
  }
}
