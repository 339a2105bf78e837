import { ArrayNotEmpty } from "class-validator";
import { Field, InputType } from "type-graphql";
import {
  type ClerkTest,
  filters,
  inAnyPool,
  IsCountry,
  type PlanContext,
  pools,
} from "../../routing/plugin-api";
import { inheritedOrMissing } from "../inherited";

@InputType("CountryFilter", { description: "Parameters of the `country` filter." })
class Params {
  @Field(() => [String], {
    nullable: true,
    description: "ISO 3166 codes or English names. The default is the task's, else its account's.",
  })
  @ArrayNotEmpty()
  @IsCountry({ each: true })
  in?: string[] | null;
}

@filters.strategy({
  name: "country",
  description: "The clerk serves one of these countries.",
  params: Params,
})
export class CountryFilter {
  async run(params: Params, context: PlanContext): Promise<ClerkTest> {
    const names = params.in ?? [await inheritedOrMissing(context, "country", "in")];
    return inAnyPool(names.map((name) => pools.country(name)));
  }
}
