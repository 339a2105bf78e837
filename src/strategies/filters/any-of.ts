import { ArrayNotEmpty } from "class-validator";
import { Field, InputType } from "type-graphql";
import {
  type ClerkTest,
  type FilterChoice,
  filters,
  type PlanContext,
} from "../../routing/plugin-api";

@InputType("AnyOfFilter", { description: "Parameters of the `anyOf` filter." })
class Params {
  @Field(() => [filters.Input], { description: "The filters, of which one is enough." })
  @ArrayNotEmpty()
  filters!: FilterChoice[];
}

@filters.strategy({
  name: "anyOf",
  description: "The clerk passes at least one of these filters.",
  params: Params,
})
export class AnyOfFilter {
  async run(params: Params, context: PlanContext): Promise<ClerkTest> {
    const tests = await Promise.all(params.filters.map((it) => context.filter(it)));
    return {
      passes: (candidate) => tests.some((test) => test.passes(candidate)),
      within: tests.every((it) => it.within) ? tests.flatMap((it) => it.within ?? []) : undefined,
      key: `anyOf(${tests.map(({ key }) => key).join()})`,
    };
  }
}
