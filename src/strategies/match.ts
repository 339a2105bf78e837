import { InputType } from "type-graphql";
import { type PlanContext, type Searches, SearchParams, strategies } from "../routing/plugin-api";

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
