import type { Decision, Step } from "../../model/tasks/resolution";
import type { Roster } from "../../model/clerks/roster";
import type { Verdict } from "../decide/decide";
import type { Plan, Skip } from "../plan/plan";
import { whyChosen, whyNobody, whyPassedOver } from "./sentences";
import { rejectionsOf, type Survey } from "../decide/eligibility";

const FAILURES_IN_SUMMARY = 4;

/** Puts a verdict into words and counts. */
export function explain(plan: Plan, { tried, winner }: Verdict, roster: Roster): Decision {
  const failures = tried.filter((it) => "kind" in it || it.eligible.length === 0);
  const untold = new Set(failures.slice(FAILURES_IN_SUMMARY));
  const surveys = tried.filter((it): it is Survey => !("kind" in it));
  const passedOver = surveys.filter((it) => it.eligible.length > 0 && it !== winner?.survey);
  const sentences = new Set([
    winner ? whyChosen(winner) : "No one can take it.",
    ...(winner && passedOver.length > 0 ? [whyPassedOver(passedOver, winner)] : []),
    ...(winner ? [winner.survey] : tried).flatMap(groundsOf),
    ...failures.slice(0, FAILURES_IN_SUMMARY).flatMap((it) => whyNobody(it, roster)),
    ...(untold.size > 0 ? ["The steps tell the rest."] : []),
  ]);
  return {
    strategy: plan.strategy,
    path: winner?.survey.search.path ?? [plan.strategy],
    clerkId: winner?.member.id ?? null,
    explanation: {
      summary: [...sentences].join(" "),
      steps: tried.map((it) =>
        toStep(it, untold.has(it) ? whyNobody(it, roster).join(" ") : undefined),
      ),
    },
    policies: plan.policies,
  };
}

function groundsOf(tried: Survey | Skip): readonly string[] {
  return ("kind" in tried ? tried : tried.search).grounds ?? [];
}

/** `untold` is the step's sentence, if the summary has no room for it. */
function toStep(tried: Survey | Skip, untold: string | undefined): Step {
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
