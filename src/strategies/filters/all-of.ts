import { ArrayNotEmpty } from "class-validator";
import { Field, InputType } from "type-graphql";
import {
  type ClerkTest,
  type FilterChoice,
  filters,
  narrowest,
  type PlanContext,
} from "../../routing/plugin-api";

@InputType("AllOfFilter", { description: "Parameters of the `allOf` filter." })
class Params {
  @Field(() => [filters.Input], { description: "The filters, which must all pass." })
  @ArrayNotEmpty()
  filters!: FilterChoice[];
}

@filters.strategy({
  name: "allOf",
  description: "The clerk passes all of these filters.",
  params: Params,
})
export class AllOfFilter {
  async run(params: Params, context: PlanContext): Promise<ClerkTest> {
    const tests = await Promise.all(params.filters.map((it) => context.filter(it)));
    return {
      passes: (candidate) => tests.every((test) => test.passes(candidate)),
      within: narrowest(tests.map(({ within }) => within)),
      key: `allOf(${tests.map(({ key }) => key).join()})`,
    };
  }
}
