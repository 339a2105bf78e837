import { InputType } from "type-graphql";
import { strategies } from "../families";
import type { Searches } from "../plan";
import type { PlanContext } from "../plan-context";
import { SearchParams } from "../search-params";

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
