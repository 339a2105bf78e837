import type { ClerkState } from "../../model/clerks/candidate";
import { type Pool, pools } from "../../model/clerks/pool";
import {
  type Rejection,
  REJECTION_REASONS,
  type RejectionReason,
} from "../../model/tasks/resolution";
import type { Roster } from "../../model/clerks/roster";
import type { ClerkTest } from "../families";
import type { Search } from "../plan/plan";

/** The state of things that a decision is made in. Deciding reads it and changes nothing. */
export interface Situation {
  readonly roster: Roster;
  readonly now: number;
  readonly cost: number;
  /** Clerks who are not asked again. */
  readonly declinedBy: readonly string[];
  /** Clerks who let an offer expire, the latest last. They are asked only if no one else is free. */
  readonly lapsedBy: readonly string[];
  readonly memo: (key: string) => unknown;
  readonly random: () => number;
}

/** Who a search finds free, and why it passes over the others. */
export interface Survey {
  readonly search: Search;
  readonly considered: number;
  readonly eligible: readonly ClerkState[];
  readonly rejected: Readonly<Record<RejectionReason, number>>;
  /** Each of these tests filtered someone out, and no one was filtered out by the others alone. */
  readonly failed: readonly ClerkTest[];
  /** The cost that a clerk needed room for. */
  readonly cost: number;
  /** If the search wants one person: they and their deputies, each with what kept them from it. */
  readonly chain: readonly Link[] | undefined;
}

export interface Link {
  readonly member: ClerkState;
  readonly reason: RejectionReason | undefined;
}

/** Applies a search to the roster. Availability is applied here alone, so nothing can skip it. */
export function survey(search: Search, situation: Situation): Survey {
  const { roster, now, cost } = situation;
  const among = poolsOf(search, situation);
  const considered = among ? roster.find(among, now) : [];
  const { passing, failed } = narrowDown(considered, among ?? [], search.tests, situation);
  const rejected = {
    FILTERED: considered.length - passing.length,
    DECLINED: 0,
    UNAVAILABLE: 0,
    ABSENT: 0,
    OFF_SHIFT: 0,
    AT_CAPACITY: 0,
    INTAKE_LIMIT: 0,
  };
  // Sized up front, since growing a list of thousands costs more than the tests do.
  const eligible = new Array<ClerkState>(passing.length);
  let count = 0;
  for (const member of passing) {
    const reason = whyNot(member, situation);
    if (reason) rejected[reason] += 1;
    else eligible[count++] = member;
  }
  eligible.length = count;
  // Being away comes first here, as it is what brings in a deputy.
  const linkOf = (member: ClerkState): Link => ({
    member,
    reason:
      member.whyAway(now) ?? (passing.includes(member) ? whyNot(member, situation) : "FILTERED"),
  });
  const chain = search.person && considered.map(linkOf);
  return { search, considered: considered.length, eligible, rejected, failed, cost, chain };
}

/** The reasons for which a survey passed over anyone, in their order. */
export function rejectionsOf({ rejected }: Survey): Rejection[] {
  const reasons = REJECTION_REASONS.filter((reason) => rejected[reason] > 0);
  return reasons.map((reason) => ({ reason, count: rejected[reason] }));
}

/** Finds those of `members`, who are in all of `among`, that pass every test. */
export function narrowDown(
  members: readonly ClerkState[],
  among: readonly Pool[],
  tests: readonly ClerkTest[],
  { roster, now }: Pick<Situation, "roster" | "now">,
): { passing: readonly ClerkState[]; failed: readonly ClerkTest[] } {
  if (tests.length === 0) return { passing: members, failed: tests };
  const hints = tests.flatMap(({ within }) => (within?.length === 1 ? within : []));
  const shortcuts = hints.filter((pool) => roster.sizeOf(pool) < members.length);
  let passing = shortcuts.length ? roster.find([...among, ...shortcuts], now) : members;
  const failed: ClerkTest[] = [];
  for (const test of tests) {
    const before = passing.length;
    passing = passing.filter((member) => test.passes(member));
    const hasShortcut =
      test.within?.length === 1 && shortcuts.some((it) => it === test.within?.[0]);
    if (hasShortcut || passing.length < before) failed.push(test);
  }
  return { passing, failed };
}

function whyNot(
  member: ClerkState,
  { now, cost, declinedBy }: Situation,
): RejectionReason | undefined {
  const hasDeclined = declinedBy.length > 0 && declinedBy.includes(member.id);
  return hasDeclined ? "DECLINED" : member.whyNotFree(now, cost);
}

function poolsOf({ among, holderOf }: Search, { memo }: Situation): readonly Pool[] | undefined {
  if (holderOf === undefined) return among;
  const holder = memo(holderOf);
  return typeof holder === "string" ? [pools.clerk(holder)] : undefined;
}
