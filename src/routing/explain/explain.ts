import type { ExplainedDecision, Step } from "../../model/tasks/resolution";
import type { StateUpdate } from "../../model/tasks/state-update";
import type { Roster } from "../../model/clerks/roster";
import type { Decision } from "../decide/decide";
import type { Plan, Skip } from "../plan/plan";
import { whyChosen, whyNobody, whyPassedOver } from "./sentences";
import type { Eligibility } from "../decide/context";
import { rejectionsOf } from "../decide/eligibility";

const FAILURES_IN_SUMMARY = 4;

/** A decision in words, with what its strategies want to hear of later. */
export interface Placement extends ExplainedDecision {
  readonly stateUpdates: readonly StateUpdate[];
}

export function placementFrom(plan: Plan, decision: Decision, roster: Roster): Placement {
  const stateUpdates = decision.winner?.eligibility.search.stateUpdates ?? [];
  return { stateUpdates, ...explain(plan, decision, roster) };
}

/** Puts a decision into words and counts. */
export function explain(
  plan: Pick<Plan, "strategy" | "policies">,
  { tried, winner }: Decision,
  roster: Roster,
): ExplainedDecision {
  const failures = tried.filter((it) => "kind" in it || it.eligible.length === 0);
  const untold = new Set(failures.slice(FAILURES_IN_SUMMARY));
  const searched = tried.filter((it): it is Eligibility => !("kind" in it));
  const passedOver = searched.filter((it) => it.eligible.length > 0 && it !== winner?.eligibility);
  const sentences = new Set([winner ? whyChosen(winner) : "No one can take it."]);
  const say = (more: readonly string[]): void => more.forEach((it) => sentences.add(it));
  if (winner && passedOver.length > 0) sentences.add(whyPassedOver(passedOver, winner));
  for (const it of winner ? [winner.eligibility] : tried) say(reasonsOf(it));
  for (const it of failures.slice(0, FAILURES_IN_SUMMARY)) say(whyNobody(it, roster));
  if (untold.size > 0) sentences.add("The steps tell the rest.");
  return {
    strategy: plan.strategy,
    path: winner?.eligibility.search.path ?? [plan.strategy],
    clerkId: winner?.clerk.id ?? null,
    explanation: {
      summary: [...sentences].join(" "),
      steps: tried.map((it) => (untold.has(it) ? untoldStep(it, roster) : toStep(it, undefined))),
    },
    policies: plan.policies,
  };
}

/** What stands for a decision where no search was made, as when a person chose. */
export function explainWithoutSearch(
  strategy: string,
  clerkId: string | null,
  summary: string,
): ExplainedDecision {
  return { strategy, path: [strategy], clerkId, explanation: { summary, steps: [] }, policies: [] };
}

/** A batch's tasks share the searches that found no one, and so also the words for them. */
const untoldSteps = new WeakMap<Eligibility | Skip, Step>();

function untoldStep(tried: Eligibility | Skip, roster: Roster): Step {
  const step = untoldSteps.get(tried) ?? toStep(tried, whyNobody(tried, roster).join(" "));
  untoldSteps.set(tried, step);
  return step;
}

function reasonsOf(tried: Eligibility | Skip): readonly string[] {
  return ("kind" in tried ? tried : tried.search).reasons ?? [];
}

/** `untold` is the step's sentence, if the summary has no room for it. */
function toStep(tried: Eligibility | Skip, untold: string | undefined): Step {
  if ("kind" in tried) {
    return { path: tried.path, considered: 0, eligible: 0, rejections: [], note: tried.note };
  }
  const { search, considered, eligible } = tried;
  return {
    path: search.path,
    considered,
    eligible: eligible.length,
    rejections: rejectionsOf(tried),
    note: search.note ?? untold,
  };
}
