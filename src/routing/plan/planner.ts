import { GraphQLError } from "graphql";
import { isDatabaseFailure, Refusal } from "../../model/errors";
import type { StoredInput } from "../../model/tasks/task";
import { quote } from "../../model/text/names";
import { isPluginFailure } from "../plugin-guard";
import type { StrategySet } from "../strategy-set";
import { NotStored } from "./not-applicable";
import { checkSize, outlineOf } from "../policies/outline";
import type { ClerkTest, Plan } from "./plan";
import type { FilterChoice, StrategyChoice } from "./plan-context";
import { PlanDraft, type PlanRequest } from "./plan-draft";
import { Planning } from "./planning";
import { failedStep, PLUGIN_RETRY_MS } from "./steps";

/** Plans a caller's request: dispatches the input to its strategy, which loads what it needs. */
export async function makePlan(
  set: StrategySet,
  input: StrategyChoice,
  request: PlanRequest,
): Promise<Plan> {
  const { depth, strategies } = outlineOf(input);
  checkSize(depth, strategies, []);
  const draft = new PlanDraft(set, request);
  draft.strategyCount = strategies;
  try {
    return draft.finish(input.name, await new Planning(draft).enter(input));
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
): Promise<Plan> {
  const strategy = branchIn(input);
  const draft = new PlanDraft(set, { ...request, isStored: true });
  try {
    const choice = set.revive(input, request.profile, `The strategy ${quote(strategy)}`);
    return draft.finish(strategy, await new Planning(draft).plan(choice));
  } catch (error) {
    if (isDatabaseFailure(error)) throw error;
    if (isPluginFailure(error)) draft.expiresAt = request.subject.now + PLUGIN_RETRY_MS;
    return draft.finish(strategy, [failedStep({ path: [strategy] }, error)]);
  }
}

/** Prepares filters outside any strategy, for listing clerks. */
export function prepareFilters(
  set: StrategySet,
  where: readonly FilterChoice[],
  request: PlanRequest,
): Promise<ClerkTest[]> {
  const planning = new Planning(new PlanDraft(set, request));
  return Promise.all(where.map((it) => planning.filter(it)));
}

/** The name of the branch that an input calls. */
export function branchIn(input: StoredInput): string {
  return Object.keys(input)[0] ?? "";
}
