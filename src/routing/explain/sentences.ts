// The wording of an explanation's summary.
import { didYouMean } from "../../model/text/names";
import type { Phrase } from "../../model/clerks/pool";
import type { RejectionReason } from "../../model/tasks/resolution";
import type { Roster } from "../../model/clerks/roster";
import type { Winner } from "../decide/decide";
import type { Search, Skip } from "../plan/plan";
import { type Link, rejectionsOf, type Survey } from "../decide/eligibility";

const PHRASES: Record<RejectionReason, Phrase> = {
  FILTERED: ["does not pass the filters", "do not pass the filters"],
  DECLINED: ["did not accept this task", "did not accept this task"],
  UNAVAILABLE: ["is unavailable", "are unavailable"],
  ABSENT: ["is absent", "are absent"],
  OFF_SHIFT: ["is off shift", "are off shift"],
  AT_CAPACITY: ["is at capacity", "are at capacity"],
  INTAKE_LIMIT: ["is at the intake limit", "are at the intake limit"],
};

/** Past this many filters, or deputies, a sentence no longer names each. */
const MOST_NAMED = 3;

const list = new Intl.ListFormat("en-GB");
const either = new Intl.ListFormat("en-GB", { type: "disjunction" });

/** Why the winner's search chose them. */
export function whyChosen({ member, survey, finalists }: Winner): string {
  const { name } = member.clerk;
  const { search, eligible, rejected, chain: [first] = [] } = survey;
  if (search.person && first) {
    const { role } = search.person;
    if (!first.reason) return `${name} is ${role}.`;
    return `${name} stands in for ${first.member.clerk.name}, ${role}, who ${said(first, survey)}.`;
  }
  const isOnly = eligible.length === 1;
  const qualifying = rejected.FILTERED === 0 ? "" : isOnly ? " who qualifies" : " who qualify";
  if (isOnly) return `${name} is the only free clerk ${search.description}${qualifying}.`;

  const field = `${eligible.length} free clerks ${search.description}${qualifying}`;
  if (finalists === undefined) return `${name} is the batch's choice of ${field}.`;
  const picked = `${name} is ${search.picker.description ?? "the pick"} of`;
  if (!search.score) return `${picked} ${field}.`;
  const by = `by ${search.rankedBy}`;
  if (finalists === 1) return `${name} ranks first ${by} among ${field}.`;
  if (finalists === eligible.length) return `${picked} ${field}; all rank equally ${by}.`;
  return `${picked} the ${finalists} who rank first ${by} among ${field}.`;
}

/** Why other searches did not decide, though they found someone free. */
export function whyPassedOver(surveys: readonly Survey[], { finalists }: Winner): string {
  const branches = either.format(new Set(surveys.flatMap(({ search }) => search.path.slice(-1))));
  return finalists === undefined
    ? `The batch as a whole does better than with a clerk found by ${branches}.`
    : `No clerk proposed by ${branches} has a lower load.`;
}

/** Why a search found no one, or a strategy was skipped. */
export function whyNobody(tried: Survey | Skip, roster: Roster): string[] {
  if ("kind" in tried) return [`Skipped ${tried.path.at(-1)}: ${tried.note}`];
  return [whyNotPerson(tried) ?? whyNotPool(tried), ...spellingHints(tried.search, roster)];
}

function whyNotPerson(survey: Survey): string | undefined {
  const { search, chain: [first, ...deputies] = [] } = survey;
  if (!search.person || !first) return search.person?.ifNone;
  // Only the last of a chain can be at work, so the last ones say most.
  const named = deputies.slice(-MOST_NAMED);
  return `${list.format([
    `${first.member.clerk.name}, ${search.person.role}, ${said(first, survey)}`,
    ...named.map((it) => `deputy ${it.member.clerk.name} ${said(it, survey)}`),
  ])}.`;
}

function whyNotPool(survey: Survey): string {
  const { search, considered } = survey;
  const rejections = rejectionsOf(survey);
  const [first] = rejections;
  if (!first) return `There is no clerk ${search.description}.`;
  // "All 3 clerks do not speak it" could be read as "not all of them do".
  if (considered === 1 || (rejections.length === 1 && first.reason !== "FILTERED")) {
    const who = ["The one clerk", "Both clerks"][considered - 1] ?? `All ${considered} clerks`;
    return `${who} ${search.description} ${phrase(first.reason, considered, survey)}.`;
  }
  const counts = rejections.map(({ reason, count }) => `${count} ${phrase(reason, count, survey)}`);
  return `Of ${considered} clerks ${search.description}, ${list.format(counts)}.`;
}

function said({ member, reason }: Link, survey: Survey): string {
  if (!reason) return "is free";
  if (reason !== "FILTERED") return phrase(reason, 1, survey);
  // Of a named clerk, say only what is so. Pools tell that without running a plug-in's test again.
  const failed = survey.search.tests.find(
    ({ outsiders, within }) => outsiders && within?.every((pool) => !pool.has(member)),
  );
  return (failed?.outsiders ?? PHRASES.FILTERED)[0];
}

function phrase(reason: RejectionReason, count: number, { failed, cost }: Survey): string {
  const form = count === 1 ? 0 : 1;
  if (reason === "AT_CAPACITY" && cost > 1) {
    return `${count === 1 ? "has" : "have"} too little capacity left for a cost of ${cost}`;
  }
  if (reason !== "FILTERED") return PHRASES[reason][form];
  const named = [...new Set(failed.map((it) => (it.outsiders ?? PHRASES.FILTERED)[form]))];
  return named.length > MOST_NAMED ? PHRASES.FILTERED[form] : named.join(" or ");
}

function spellingHints({ among, tests }: Search, roster: Roster): string[] {
  const unknown = [...among, ...tests.flatMap(({ within = [] }) => within)].filter(
    (pool) => ["department", "skill", "language"].includes(pool.kind) && roster.sizeOf(pool) === 0,
  );
  const hints = unknown
    .slice(0, MOST_NAMED)
    .map(({ name, kind }) => didYouMean(name, roster.spellings(kind)).trim());
  return [...new Set(hints)].filter((it) => it !== "");
}
