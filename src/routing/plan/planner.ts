import { GraphQLError } from "graphql";
import { isDatabaseFailure, Refusal } from "../../model/errors";
import { quote } from "../../model/text/names";
import type { StoredInput } from "../../model/tasks/task";
import type { ClerkTest, FilterChoice, StrategyChoice } from "../families";
import { checkSize, outlineOf } from "./outline";
import type { Plan, Searches } from "./plan";
import { NotStored } from "./plan-context";
import { Notes, Planning, type PlanRequest } from "./planning";
import type { StrategySet } from "../strategy-set";

/** How long a waiting task rests after its plug-in failed. */
export const PLUGIN_RETRY_MS = 60_000;

/** Step 1 of a decision: dispatches the input to its strategy, which loads what it needs. */
export async function makePlan(
  set: StrategySet,
  input: StrategyChoice,
  request: PlanRequest,
): Promise<Plan> {
  const { depth, strategies } = outlineOf(input);
  checkSize(depth, strategies, []);
  const notes = new Notes(strategies);
  try {
    return toPlan(input.name, await new Planning(set, request, notes).enter(input), notes);
  } catch (error) {
    const cause = error instanceof GraphQLError && error.cause;
    throw cause instanceof NotStored ? new Refusal("NOT_FOUND", cause.message) : error;
  }
}

/**
 * Plans for a task that is stored already. There is no caller to refuse, so a failure becomes a
 * plan that finds nobody and says why, until whatever it depends on changes.
 */
export async function replan(
  set: StrategySet,
  input: StoredInput,
  request: PlanRequest,
  onFailure: (error: unknown) => void,
): Promise<Plan> {
  const [strategy = ""] = Object.keys(input);
  const notes = new Notes(0);
  try {
    const choice = set.revive(input, request.profile, `The strategy ${quote(strategy)}`);
    const planning = new Planning(set, { ...request, isStored: true }, notes);
    return toPlan(strategy, await planning.plan(choice), notes);
  } catch (error) {
    if (isDatabaseFailure(error)) throw error;
    const mayPass = error instanceof Refusal && error.code === "PLUGIN_FAILED";
    if (mayPass || !(error instanceof GraphQLError)) onFailure(error);
    return failedPlan(toPlan(strategy, [], notes), error, mayPass ? request.now : Infinity);
  }
}

/** What stands in for a plan that failed with `error`. It is retried a while after `failedAt`. */
export function failedPlan(plan: Plan, error: unknown, failedAt: number): Plan {
  const note = error instanceof GraphQLError ? error.message : "The strategy failed.";
  return {
    ...plan,
    searches: [{ kind: "skip", path: [plan.strategy], note }],
    plugins: [],
    expiresAt: Math.min(plan.expiresAt, failedAt + PLUGIN_RETRY_MS),
  };
}

/** What stands in for a plan that a slow plug-in has not finished. It is out of date at once. */
export function unfinishedPlan(input: StoredInput, now: number): Plan {
  const [strategy = ""] = Object.keys(input);
  const skip = {
    kind: "skip",
    path: [strategy],
    note: "Its plug-in has not answered yet.",
  } as const;
  return { ...toPlan(strategy, [skip], new Notes(0)), expiresAt: now };
}

/** Prepares filters outside any strategy, for listing clerks. */
export async function prepareFilters(
  set: StrategySet,
  where: readonly FilterChoice[],
  request: PlanRequest,
): Promise<{ tests: ClerkTest[]; plugins: readonly string[] }> {
  const notes = new Notes(0);
  const planning = new Planning(set, request, notes);
  return {
    tests: await Promise.all(where.map((it) => planning.filter(it))),
    plugins: notes.plugins,
  };
}

function toPlan(strategy: string, searches: Searches, notes: Notes): Plan {
  const { policies, dependsOn, expiresAt, plugins } = notes;
  return { strategy, searches, policies, dependsOn, expiresAt, plugins };
}
