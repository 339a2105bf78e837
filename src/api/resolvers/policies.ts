import { Arg, Args, ArgsType, Ctx, Field, Int, Mutation, Query, Resolver } from "type-graphql";
import { type Policy, versionInUse } from "../../model/policy";
import { IsName } from "../../inputs/constraints";
import { strategies } from "../../routing/families";
import type { StrategyChoice } from "../../routing/plan/plan-context";
import type { Context } from "../context";
import { NeedsRole } from "../guard";
import { PolicyType } from "../types/policy";

@ArgsType()
class SavePolicyArgs {
  @Field(() => String, { description: "Its name. `auto` and `orDefault` fall back on `default`." })
  @IsName()
  name!: string;

  @Field(() => strategies.Input, { description: "The strategy to save." })
  strategy!: StrategyChoice;
}

@Resolver()
export class PolicyResolver {
  @Query(() => PolicyType, { nullable: true, description: "One policy, or null if there is none." })
  async policy(
    @Arg("name", () => String, { description: "The policy's name." }) name: string,
    @Arg("version", () => Int, {
      nullable: true,
      description: "Any version, even of a removed policy. The default is the one that routes.",
    })
    version: number | null | undefined,
    @Ctx() { load }: Context,
  ): Promise<Policy | undefined> {
    const versions = (await load.policyVersions(name)) ?? [];
    if (version === null || version === undefined) return versionInUse(versions, null);
    return versions.find((it) => it.version === version);
  }

  @Query(() => [PolicyType], {
    description: "Every version of one policy, oldest first, even if it was removed.",
  })
  async policyVersions(
    @Arg("name", () => String, { description: "The policy's name." }) name: string,
    @Ctx() { load }: Context,
  ): Promise<readonly Policy[]> {
    return (await load.policyVersions(name)) ?? [];
  }

  @Query(() => [PolicyType], { description: "The latest version of each policy, by name." })
  policies(@Ctx() { engine }: Context): Promise<Policy[]> {
    return engine.records.latestPolicies();
  }

  @Mutation(() => PolicyType, {
    description: "Saves a strategy as a policy's next version, unless it equals the latest.",
  })
  @NeedsRole("admin")
  savePolicy(
    @Args(() => SavePolicyArgs) { name, strategy }: SavePolicyArgs,
    @Ctx() { engine, access }: Context,
  ): Promise<Policy> {
    return engine.savePolicy(name, strategy, access);
  }

  @Mutation(() => Boolean, {
    description:
      "Stops a policy from routing. Its versions stay readable. False if there was none.",
  })
  @NeedsRole("admin")
  removePolicy(
    @Arg("name", () => String, { description: "The policy's name." }) name: string,
    @Ctx() { engine, access }: Context,
  ): Promise<boolean> {
    return engine.removePolicy(name, access);
  }
}
