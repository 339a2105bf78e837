import { InputType } from "type-graphql";
import {
  type PlanContext,
  PolicyReference,
  type Searches,
  strategies,
} from "../routing/plugin-api";

@InputType({ description: "Parameters of the `policy` strategy." })
class PolicyParams extends PolicyReference {}

@strategies.strategy({
  name: "policy",
  description: "A strategy that was saved with `savePolicy`.",
  params: PolicyParams,
})
export class PolicyStrategy {
  run(params: PolicyParams, context: PlanContext): Promise<Searches> {
    return context.planPolicy(params);
  }
}
