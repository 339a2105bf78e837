import { didYouMean } from "../model/names";
import {
  type Decision,
  type Rejection,
  REJECTION_REASONS,
  type RejectionReason,
  type Step,
} from "../model/resolution";
import type { Roster } from "../model/roster";
import type { Verdict, Winner } from "./decide";
import type { Plan, Search, Skip } from "./plan";
import type { Survey } from "./survey";

const FAILURES_IN_SUMMARY = 3;

const PHRASES: Record<RejectionReason, readonly [one: string, many: string]> = {
  FILTERED: ["does not pass the filters", "do not pass the filters"],
  DECLINED: ["passed on this task", "passed on this task"],
  UNAVAILABLE: ["is unavailable", "are unavailable"],
  ABSENT: ["is absent", "are absent"],
  OFF_SHIFT: ["is off shift", "are off shift"],
  AT_CAPACITY: ["is at capacity", "are at capacity"],
  INTAKE_LIMIT: ["is at the intake limit", "are at the intake limit"],
};

const list = new Intl.ListFormat("en-GB");

/** Puts a verdict into words and counts. */
export function explain(plan: Plan, { tried, winner }: Verdict, roster: Roster): Decision {
  const failures = tried.filter((it) => "kind" in it || it.eligible.length === 0);
  const sentences = [
    winner ? success(winner) : "No one can take it.",
    ...failures.slice(0, FAILURES_IN_SUMMARY).map((it) => failure(it, roster)),
  ];
  if (failures.length > FAILURES_IN_SUMMARY) sentences.push("The steps tell the rest.");
  return {
    strategy: plan.strategy,
    path: winner?.survey.search.path ?? [plan.strategy],
    clerkId: winner?.member.id ?? null,
    explanation: { summary: sentences.join(" "), steps: tried.map(toStep) },
    policies: plan.policies,
  };
}

function toStep(tried: Survey | Skip): Step {
  if ("kind" in tried) {
    return { path: tried.path, considered: 0, eligible: 0, rejections: [], note: tried.note };
  }
  const { search, considered, eligible } = tried;
  const rejections = rejectionsOf(tried);
  return {
    path: search.path,
    considered,
    eligible: eligible.length,
    rejections,
    note: search.note,
  };
}

function rejectionsOf({ rejected }: Survey): Rejection[] {
  const reasons = REJECTION_REASONS.filter((reason) => rejected[reason] > 0);
  return reasons.map((reason) => ({ reason, count: rejected[reason] }));
}

function success({ member, survey, merit }: Winner): string {
  const { length } = survey.eligible;
  const who = length === 1 ? "the only free clerk" : `${merit} of ${length} free clerks`;
  return `${member.clerk.name} is ${who} ${survey.search.description}.`;
}

function failure(tried: Survey | Skip, roster: Roster): string {
  if ("kind" in tried) return `Skipped ${tried.path.at(-1)}: ${tried.note}`;
  const { search, considered } = tried;
  const hint = spellingHint(search, roster);
  if (considered === 0) return `There is no clerk ${search.description}.${hint}`;
  const rejections = rejectionsOf(tried);
  if (considered === 1 && rejections[0]) {
    return `The one clerk ${search.description} ${PHRASES[rejections[0].reason][0]}.${hint}`;
  }
  const counts = rejections.map(
    ({ reason, count }) => `${count} ${PHRASES[reason][count > 1 ? 1 : 0]}`,
  );
  return `Of ${considered} clerks ${search.description}, ${list.format(counts)}.${hint}`;
}

function spellingHint({ among, tests }: Search, roster: Roster): string {
  const unknown = [...among, ...tests.flatMap(({ within = [] }) => within)].find(
    (pool) => ["department", "skill", "language"].includes(pool.kind) && roster.sizeOf(pool) === 0,
  );
  return unknown ? didYouMean(unknown.name, roster.spellings(unknown.kind)) : "";
}
