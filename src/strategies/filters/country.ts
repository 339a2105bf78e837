import { ArrayNotEmpty } from "class-validator";
import { Field, InputType } from "type-graphql";
import { pools } from "../../model/clerks/pool";
import { IsCountry } from "../../inputs/constraints";
import { type ClerkTest, filters } from "../../routing/families";
import { notInherited, type PlanContext } from "../../routing/plan/plan-context";
import { inAnyPool } from "./in-any-pool";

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
    const names = params.in ?? [
      (await context.inherited("country")) ?? (await notInherited(context, "in", "country")),
    ];
    return inAnyPool(names.map((name) => pools.country(name)));
  }
}
