import { ArrayNotEmpty } from "class-validator";
import { Field, InputType } from "type-graphql";
import { conditions, countryCode, IsCountry, type PlanContext } from "../../routing/plugin-api";

@InputType("CountryCondition", { description: "Parameters of the `country` condition." })
class Params {
  @Field(() => [String], { description: "ISO 3166 codes or English names." })
  @ArrayNotEmpty()
  @IsCountry({ each: true })
  in!: string[];
}

@conditions.strategy({
  name: "country",
  description: "The task's country, else its account's, is one of these.",
  params: Params,
})
export class CountryCondition {
  async run(params: Params, context: PlanContext): Promise<boolean> {
    const country = await context.inherited("country");
    return params.in.some((name) => countryCode(name) === country);
  }
}
