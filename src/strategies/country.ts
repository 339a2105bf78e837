import { Field, InputType } from "type-graphql";
import {
  IsCountry,
  type PlanContext,
  pools,
  type Searches,
  SearchParams,
  strategies,
  type TaskFacts,
} from "../routing/plugin-api";
import { inheritedOrMissing } from "./inherited";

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
    const name = country ?? (await inheritedOrMissing(context, "country"));
    return context.search({ among: [pools.country(name)], where, pick });
  }

  paramsFor({ country }: TaskFacts): { country: string } | undefined {
    return country === null ? undefined : { country };
  }
}
