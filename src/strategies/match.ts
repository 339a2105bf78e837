import { InputType } from "type-graphql";
import { strategies } from "../routing/families";
import type { Searches } from "../routing/plan/plan";
import type { PlanContext } from "../routing/plan/plan-context";
import { SearchParams } from "../routing/search-params";

@InputType({ description: "Parameters of the `match` strategy." })
class MatchParams extends SearchParams {}

@strategies.strategy({
  name: "match",
  description: "Anyone who passes the filters.",
  params: MatchParams,
})
export class MatchStrategy {
  run({ where, pick }: MatchParams, context: PlanContext): Promise<Searches> {
    return context.search({ where, pick });
  }
}
