// Checks of how saved policies refer to each other.
import { Refusal } from "../../model/errors";
import { quote } from "../../model/text/names";
import { DEFAULT_POLICY, noSuchPolicy, type Policy, versionInUse } from "../../model/policy";
import { InputError } from "../../kit";
import { checkSize } from "./outline";

/** Every version of every policy, by name. */
type Policies = ReadonlyMap<string, readonly Policy[]>;

/** Refuses a new version that is unsound, or that makes a policy which uses it so. */
export function checkSaved(saved: Policy, policies: Policies): void {
  for (const root of [saved, ...latestOf(policies)]) {
    let strategies = 0;
    walk([root], 0, policies, (chain, policy, depth) => {
      if (chain.indexOf(policy) < chain.length - 1) {
        const message = `The policies would form a cycle: ${describe(chain)}.`;
        throw new InputError([{ path: ["strategy"], message }]);
      }
      if (root === saved) checkUses(policy, chain, policies);
      strategies += policy.outline.strategies;
      // The `policy` branch that calls it takes one level and one strategy too.
      checkSize(
        1 + depth + policy.outline.depth,
        1 + strategies,
        chain.map(({ name }) => name),
      );
    });
  }
}

/** Refuses to remove a policy that another uses. */
export function checkRemoval(name: string, policies: Policies): void {
  for (const root of latestOf(policies).filter((it) => it.name !== name)) {
    walk([root], 0, policies, (chain, policy) => {
      if (policy.name !== name) return;
      throw new Refusal("CONFLICT", `The policy ${quote(name)} is in use: ${describe(chain)}.`);
    });
  }
}

/** An old version can be pinned after a policy that it uses was removed. */
function checkUses({ outline }: Policy, chain: readonly Policy[], policies: Policies): void {
  for (const { name, version, orDefault } of outline.uses) {
    if (orDefault || versionInUse(policies.get(name) ?? [], version)) continue;
    const refusal = noSuchPolicy(name, version);
    if (chain.length === 1) throw refusal;
    throw new Refusal(refusal.code, `${refusal.message} It is needed by ${describe(chain)}.`);
  }
}

/** Visits the last policy of `chain`, then each that planning it would expand. */
function walk(
  chain: readonly Policy[],
  depth: number,
  policies: Policies,
  visit: (chain: readonly Policy[], policy: Policy, depth: number) => void,
): void {
  const policy = chain.at(-1);
  if (!policy) return;
  visit(chain, policy, depth);
  const inUse = (name: string, version: number | null): Policy | undefined =>
    versionInUse(policies.get(name) ?? [], version);
  const isInDefault = chain.some(({ name }) => name === DEFAULT_POLICY);
  for (const use of policy.outline.uses) {
    const fallback = use.orDefault && !isInDefault ? inUse(DEFAULT_POLICY, null) : undefined;
    const next = inUse(use.name, use.version) ?? fallback;
    if (next) walk([...chain, next], depth + use.depth, policies, visit);
  }
}

function latestOf(policies: Policies): Policy[] {
  return [...policies.values()].flatMap((versions) => versionInUse(versions, null) ?? []);
}

function describe(chain: readonly Policy[]): string {
  return chain.map(({ name }) => name).join(" → ");
}
