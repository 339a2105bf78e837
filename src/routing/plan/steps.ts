// Ways to go through a plan's searches and skips.
import { GraphQLError } from "graphql";
import { faultInText } from "../../model/text/names";
import type { StateUpdate } from "../../model/tasks/state-update";
import { storedKey } from "../strategy-state";
import type { Plan, Search, Searches, Skip } from "./plan";

/** How long a waiting task rests after its plug-in failed. */
export const PLUGIN_RETRY_MS = 60_000;

/** The stored state that deciding on a plan, and committing the decision, will read. */
export interface StateKeys {
  readonly states: readonly string[];
  readonly sharedStates: readonly string[];
}

/** Every search and skip, in order. */
export function allSteps(searches: Searches): (Search | Skip)[] {
  const steps: (Search | Skip)[] = [];
  for (const it of searches) {
    if (it.kind === "contest") steps.push(...it.proposals.flatMap(allSteps));
    else steps.push(it);
  }
  return steps;
}

/** Whether a decision that reaches this step goes no further. */
export function endsDecision(step: Search | Skip): boolean {
  return step.kind === "skip" && step.failure !== undefined && !step.skipFailures;
}

/** The searches that a decision can reach, in order. */
export function reachableSearches({ searches }: Plan): Search[] {
  const steps = allSteps(searches);
  const end = steps.findIndex(endsDecision);
  return (end < 0 ? steps : steps.slice(0, end)).filter((it) => it.kind === "search");
}

export function stateKeysOf(plans: Iterable<Plan>): StateKeys {
  const states: string[] = [];
  const sharedStates: string[] = [];
  for (const plan of plans) {
    for (const step of allSteps(plan.searches)) {
      if (step.kind === "skip") continue;
      for (const { branch, key } of step.stateUpdates) states.push(storedKey(branch, key));
      for (const { kind, name } of step.among) if (kind === "stored") states.push(name);
      if (!step.rotation) continue;
      states.push(step.rotation.stateKey);
      sharedStates.push(step.rotation.sharedKey);
    }
  }
  return { states, sharedStates };
}

/** One update for each key of state that any of a plan's searches has. */
export function stateUpdatesOf(plan: Plan): StateUpdate[] {
  const all = reachableSearches(plan).flatMap(({ stateUpdates }) => stateUpdates);
  return [...new Map(all.map((it) => [storedKey(it.branch, it.key), it])).values()];
}

/** The first department that a plan searches or filters by. A plug-in may name any text. */
export function firstDepartmentIn(plan: Plan): string | undefined {
  for (const { among, tests } of reachableSearches(plan)) {
    const pools = [...among, ...tests.flatMap(({ within = [] }) => within)];
    const department = pools.find(({ kind, name }) => kind === "department" && !faultInText(name));
    if (department) return department.name.trim();
  }
  return undefined;
}

/** What went wrong in these steps. */
export function failuresIn(steps: readonly (Search | Skip)[]): Error[] {
  const failures: Error[] = [];
  for (const it of steps) if (it.kind === "skip" && it.failure) failures.push(it.failure);
  return failures;
}

/** What stands in for a strategy or search that failed. */
export function failedStep(
  { path, reasons, skipFailures }: Pick<Skip, "path" | "reasons" | "skipFailures">,
  error: unknown,
): Skip {
  const failure = error instanceof Error ? error : new Error(String(error));
  const note = error instanceof GraphQLError ? error.message : "The strategy failed.";
  return { kind: "skip", path, note, reasons, failure, skipFailures };
}

/** The plan with some searches that failed left out, until it is made again a while later. */
export function withFailures(plan: Plan, failed: ReadonlyMap<Search, Skip>, now: number): Plan {
  const replace = (searches: Searches): Searches =>
    searches.map((step) => {
      if (step.kind === "contest") return { ...step, proposals: step.proposals.map(replace) };
      return (step.kind === "search" && failed.get(step)) || step;
    });
  const expiresAt = Math.min(plan.expiresAt, now + PLUGIN_RETRY_MS);
  return { ...plan, searches: replace(plan.searches), expiresAt };
}
