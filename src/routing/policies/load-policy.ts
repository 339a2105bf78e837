import { quote } from "../../model/text/names";
import type { StrategyChoice } from "../plan/plan-context";
import type { PlanDraft } from "../plan/plan-draft";
import type { Scope } from "../plan/scope";
import { checkSize } from "./outline";

/** A saved policy that is ready to be planned. */
export interface LoadedPolicy {
  readonly input: StrategyChoice;
  /** Names its version at the start of a sentence. */
  readonly title: string;
  /** The policies that lead to it, and itself. */
  readonly policyChain: readonly string[];
}

/** Loads a policy for one place in a plan, and counts it towards the plan's limits. */
export async function loadPolicy(
  draft: PlanDraft,
  scope: Scope,
  name: string,
  version: number | null,
): Promise<LoadedPolicy | undefined> {
  const { lookups, profile } = draft.request;
  const policy = await lookups.policy(name, version);
  if (!policy) return undefined;

  const policyChain = [...scope.policyChain, name];
  draft.strategyCount += policy.outline.strategies;
  checkSize(scope.path.length + policy.outline.depth, draft.strategyCount, policyChain);
  if (!draft.policies.some((it) => it.name === name && it.version === policy.version)) {
    draft.policies = [...draft.policies, { name, version: policy.version }];
  }
  const title = `Version ${policy.version} of the policy ${quote(name)}`;
  return { input: draft.set.revive(policy.strategy, profile, title), title, policyChain };
}
