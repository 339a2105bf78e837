import { type Policy, versionInUse } from "../../model/policy";
import { topics } from "../../model/topics";
import type { StrategyChoice } from "../../routing/families";
import { outlineOf } from "../../routing/plan/outline";
import { checkRemoval, checkSaved } from "../../routing/plan/policy-graph";
import { policiesByName } from "../../store/queries/records";
import { policyRow } from "../../store/schema/rows";
import { inserting } from "../../store/backends/writes";
import type { Command } from "../write/write-loop";

/** Adds a version, unless the latest says the same. */
export function savePolicy(name: string, choice: StrategyChoice): Command<Policy> {
  const [strategy, outline] = [choice.toJSON(), outlineOf(choice)];
  return {
    async run(turn) {
      const policies = await policiesByName(turn.db);
      const versions = policies.get(name) ?? [];
      const latest = versionInUse(versions, null);
      if (latest && JSON.stringify(latest.strategy) === JSON.stringify(strategy)) return latest;

      const version = (versions.at(-1)?.version ?? 0) + 1;
      const policy = { name, version, strategy, outline, createdAt: turn.now, removed: false };
      checkSaved(policy, policies.set(name, [...versions, policy]));
      await turn.put(inserting("policies", [policyRow(policy)]));
      turn.announce(topics.policy(name));
      return policy;
    },
  };
}

/** Stops a policy from routing. Its versions stay readable, as resolutions refer to them. */
export function removePolicy(name: string): Command<boolean> {
  return {
    async run(turn) {
      const policies = await policiesByName(turn.db);
      if (!versionInUse(policies.get(name) ?? [], null)) return false;
      checkRemoval(name, policies);
      await turn.db.updateTable("policies").set({ removed: 1 }).where("name", "=", name).execute();
      turn.announce(topics.policy(name));
      return true;
    },
  };
}
