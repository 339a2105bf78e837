// The wording of an explanation's summary.
import { didYouMean } from "../../model/text/names";
import type { Phrase } from "../../model/clerks/pool";
import type { RejectionReason } from "../../model/tasks/resolution";
import type { Roster } from "../../model/clerks/roster";
import type { Winner } from "../decide/pick";
import type { Search, Skip } from "../plan/plan";
import type { ChainLink, Eligibility } from "../decide/context";
import { rejectionsOf } from "../decide/eligibility";

const PHRASES: Record<RejectionReason, Phrase> = {
  FILTERED: ["does not pass the filters", "do not pass the filters"],
  DECLINED: ["did not accept this task", "did not accept this task"],
  UNAVAILABLE: ["is unavailable", "are unavailable"],
  ABSENT: ["is absent", "are absent"],
  OFF_SHIFT: ["is off shift", "are off shift"],
  AT_CAPACITY: ["is at capacity", "are at capacity"],
  INTAKE_LIMIT: ["is at the intake limit", "are at the intake limit"],
  WRAPPING_UP: ["is wrapping up", "are wrapping up"],
};

/** Past this many filters, or deputies, a sentence no longer names each. */
const MOST_NAMED = 3;

const list = new Intl.ListFormat("en-GB");
const either = new Intl.ListFormat("en-GB", { type: "disjunction" });

/** Why the winner's search chose them. */
export function whyChosen({ clerk, eligibility, finalists }: Winner): string {
  const { name } = clerk.clerk;
  const { search, eligible, rejected, chain: [first] = [] } = eligibility;
  if (search.person && first) {
    const { role } = search.person;
    if (!first.reason) return `${name} is ${role}.`;
    return `${name} stands in for ${first.clerk.clerk.name}, ${role}, who ${said(first, eligibility)}.`;
  }
  const isOnly = eligible.length === 1;
  const qualifying = rejected.FILTERED === 0 ? "" : isOnly ? " who qualifies" : " who qualify";
  if (isOnly) return `${name} is the only free clerk ${describe(search)}${qualifying}.`;

  const field = `${eligible.length} free clerks ${describe(search)}${qualifying}`;
  if (finalists === undefined) return `${name} is the batch's choice of ${field}.`;
  const picked = `${name} is ${search.picker.description ?? "the pick"} of`;
  if (!search.score) return `${picked} ${field}.`;
  const by = `by ${search.rankedBy}`;
  if (finalists === 1) return `${name} ranks first ${by} among ${field}.`;
  if (finalists === eligible.length) return `${picked} ${field}; all rank equally ${by}.`;
  return `${picked} the ${finalists} who rank first ${by} among ${field}.`;
}

/** Why other searches did not decide, though they found someone free. */
export function whyPassedOver(searched: readonly Eligibility[], { finalists }: Winner): string {
  const branches = either.format(new Set(searched.flatMap(({ search }) => search.path.slice(-1))));
  return finalists === undefined
    ? `The batch as a whole does better than with a clerk found by ${branches}.`
    : `No clerk proposed by ${branches} has a lower load.`;
}

/** Why a search found no one, or a strategy was skipped. */
export function whyNobody(tried: Eligibility | Skip, roster: Roster): string[] {
  if ("kind" in tried) return [`Skipped ${tried.path.at(-1)}: ${tried.note}`];
  return [whyNotPerson(tried) ?? whyNotPool(tried), ...spellingHints(tried.search, roster)];
}

/** Words that follow "clerks". */
function describe({ description, among }: Search): string {
  return description ?? among.map((it) => it.description).join(" and ");
}

function whyNotPerson(eligibility: Eligibility): string | undefined {
  const { search, chain: [first, ...deputies] = [] } = eligibility;
  if (!search.person || !first) return search.person?.ifNone;
  // Only the last of a chain can be at work, so the last ones say most.
  const named = deputies.slice(-MOST_NAMED);
  return `${list.format([
    `${first.clerk.clerk.name}, ${search.person.role}, ${said(first, eligibility)}`,
    ...named.map((it) => `deputy ${it.clerk.clerk.name} ${said(it, eligibility)}`),
  ])}.`;
}

function whyNotPool(eligibility: Eligibility): string {
  const { search, considered } = eligibility;
  const rejections = rejectionsOf(eligibility);
  const [first] = rejections;
  if (!first) return `There is no clerk ${describe(search)}.`;
  // "All 3 clerks do not speak it" could be read as "not all of them do".
  if (considered === 1 || (rejections.length === 1 && first.reason !== "FILTERED")) {
    const who = ["The one clerk", "Both clerks"][considered - 1] ?? `All ${considered} clerks`;
    return `${who} ${describe(search)} ${phrase(first.reason, considered, eligibility)}.`;
  }
  const counts = rejections.map(
    ({ reason, count }) => `${count} ${phrase(reason, count, eligibility)}`,
  );
  return `Of ${considered} clerks ${describe(search)}, ${list.format(counts)}.`;
}

function said({ clerk, reason }: ChainLink, eligibility: Eligibility): string {
  if (!reason) return "is free";
  if (reason !== "FILTERED") return phrase(reason, 1, eligibility);
  // Of a named clerk, say only what is so. Pools tell that without running a plug-in's test again.
  const failed = eligibility.search.tests.find(
    ({ outsiders, within }) => outsiders && within?.every((pool) => !pool.has(clerk)),
  );
  return (failed?.outsiders ?? PHRASES.FILTERED)[0];
}

function phrase(
  reason: RejectionReason,
  count: number,
  { failed, cost, isAnyExcluded }: Eligibility,
): string {
  const form = count === 1 ? 0 : 1;
  if (reason === "DECLINED" && isAnyExcluded) return "passed this task on or did not accept it";
  if (reason === "AT_CAPACITY" && cost > 1) {
    return `${count === 1 ? "has" : "have"} too little capacity left for a cost of ${cost}`;
  }
  if (reason !== "FILTERED") return PHRASES[reason][form];
  const named = [...new Set(failed.map((it) => (it.outsiders ?? PHRASES.FILTERED)[form]))];
  return named.length > MOST_NAMED ? PHRASES.FILTERED[form] : named.join(" or ");
}

function spellingHints({ among, tests }: Search, roster: Roster): string[] {
  const unknown = [...among, ...tests.flatMap(({ within = [] }) => within)].filter((pool) =>
    pool.kind === "clerk" || pool.kind === "deputies"
      ? !roster.get(pool.name)
      : ["department", "skill", "language"].includes(pool.kind) && roster.sizeOf(pool) === 0,
  );
  const hints = unknown
    .slice(0, MOST_NAMED)
    .map(({ name, kind }) => didYouMean(name, roster.spellings(kind)).trim());
  return [...new Set(hints)].filter((it) => it !== "");
}
