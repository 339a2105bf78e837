import { Field, InputType } from "type-graphql";
import {
  type ClerkTest,
  type FilterChoice,
  filters,
  type PlanContext,
} from "../../routing/plugin-api";

@InputType("NotFilter", { description: "Parameters of the `not` filter." })
class Params {
  @Field(() => filters.Input, { description: "The filter that must not pass." })
  filter!: FilterChoice;
}

@filters.strategy({ name: "not", description: "The clerk fails this filter.", params: Params })
export class NotFilter {
  async run({ filter }: Params, context: PlanContext): Promise<ClerkTest> {
    const test = await context.filter(filter);
    return { passes: (candidate) => !test.passes(candidate), key: `not(${test.key})` };
  }
}
