import { Min } from "class-validator";
import { Field, InputType, Int } from "type-graphql";
import { noSuchPolicy } from "../model/policy";
import { IsName } from "../inputs/constraints";
import { strategies } from "../routing/families";
import type { Searches } from "../routing/plan/plan";
import type { PlanContext } from "../routing/plan/plan-context";

@InputType({ description: "Parameters of the `policy` strategy." })
export class PolicyParams {
  @Field(() => String, { description: "The name that it was saved under." })
  @IsName()
  name!: string;

  @Field(() => Int, { nullable: true, description: "The version. The default is the latest." })
  @Min(1)
  version?: number | null;

  @Field(() => Boolean, {
    description: "If there is no such policy, uses the policy `default`, else anyone.",
  })
  orDefault: boolean = false;
}

@strategies.strategy({
  name: "policy",
  description: "A strategy that was saved with `savePolicy`.",
  params: PolicyParams,
})
export class PolicyStrategy {
  async run({ name, version, orDefault }: PolicyParams, context: PlanContext): Promise<Searches> {
    const planned = await context.planPolicy(name, version);
    if (planned) return planned;
    const refusal = noSuchPolicy(name, version);
    if (orDefault) return context.planDefault(refusal.message.replace(/\.$/, ""));
    throw refusal;
  }
}
