import { type Policy, versionInUse } from "../../model/policy";
import { topics } from "../../model/topics";
import type { StrategyChoice } from "../../routing/plan/plan-context";
import { outlineOf } from "../../routing/policies/outline";
import { checkRemoval, checkSaved } from "../../routing/policies/policy-graph";
import { policiesByName } from "../../store/queries/records";
import { policyRow } from "../../store/schema/rows";
import { inserting } from "../../store/backends/writes";
import type { Command } from "../write/write-loop";

/** Adds a version, unless the latest says the same. */
export function savePolicy(name: string, input: StrategyChoice): Command<Policy> {
  const [strategy, outline] = [input.toJSON(), outlineOf(input)];
  return {
    async run(transaction) {
      const policies = await policiesByName(transaction.db);
      const versions = policies.get(name) ?? [];
      const latest = versionInUse(versions, null);
      if (latest && transaction.dependencies.strategies.areSame(latest.strategy, strategy)) {
        return latest;
      }

      const version = (versions.at(-1)?.version ?? 0) + 1;
      const [createdAt, savedBy] = [transaction.now, transaction.caller.actor ?? null];
      const policy = { name, version, strategy, outline, createdAt, savedBy, removed: false };
      checkSaved(policy, policies.set(name, [...versions, policy]));
      await transaction.put(inserting("policies", [policyRow(policy)]));
      transaction.announce(topics.policy(name));
      return policy;
    },
  };
}

/** Stops a policy from routing. Its versions stay readable, as resolutions refer to them. */
export function removePolicy(name: string): Command<boolean> {
  return {
    async run(transaction) {
      const policies = await policiesByName(transaction.db);
      if (!versionInUse(policies.get(name) ?? [], null)) return false;
      checkRemoval(name, policies);
      await transaction.db
        .updateTable("policies")
        .set({ removed: 1 })
        .where("name", "=", name)
        .execute();
      transaction.announce(topics.policy(name));
      return true;
    },
  };
}
