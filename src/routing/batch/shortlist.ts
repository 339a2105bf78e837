import type { ClerkState } from "../../model/clerks/candidate";
import { compareScores } from "./options";

/**
 * The best clerks for one task. Among as many clerks as the batch has tasks, the other tasks always
 * leave one untouched, so no best placement needs a worse one, however large the roster.
 *
 * It holds three parallel arrays, in no particular order: an object for each of a million options
 * would cost more than solving the batch does.
 */
export class Shortlist {
  members: ClerkState[] = [];
  /** How many searches come before the one that found the clerk. */
  ranks: number[] = [];
  scores: number[] = [];
  /** Once the list has been cut, the place of the clerk whom a newcomer must beat. */
  private cutoff: number | undefined;

  /** The clerk `pin` is kept in any case. */
  constructor(
    private readonly size: number,
    private readonly pin: ClerkState | undefined,
  ) {}

  /** Takes in whom a search found. Call it in the order of rank: a clerk's first search counts. */
  add(found: readonly ClerkState[], rank: number, scoreOf: (member: ClerkState) => number): void {
    const listed = new Set(this.members);
    for (const member of listed.size > 0 ? found.filter((it) => !listed.has(it)) : found) {
      const score = scoreOf(member);
      const isOutdone =
        this.cutoff !== undefined && this.compare(member, rank, score, this.cutoff) >= 0;
      if (isOutdone && member !== this.pin) continue;
      this.members.push(member);
      this.ranks.push(rank);
      this.scores.push(score);
      if (this.members.length >= 2 * this.size) this.trim();
    }
    if (this.members.length > this.size) this.trim();
  }

  private trim(): void {
    const { members, ranks, scores } = this;
    const kept = members
      .map((member, at) => ({ member, at }))
      .sort(({ member, at }, b) => this.compare(member, ranks[at] ?? 0, scores[at] ?? 0, b.at))
      .filter(({ member }, place) => place < this.size || member === this.pin);
    this.members = kept.map(({ member }) => member);
    this.ranks = kept.map(({ at }) => ranks[at] ?? 0);
    this.scores = kept.map(({ at }) => scores[at] ?? 0);
    this.cutoff = this.size - 1;
  }

  /** Negative if this clerk is better than the one listed at `at`. */
  private compare(member: ClerkState, rank: number, score: number, at: number): number {
    const other = this.members[at] ?? member;
    return (
      rank - (this.ranks[at] ?? 0) ||
      compareScores(this.scores[at] ?? 0, score) ||
      member.load - other.load ||
      member.lastResolution - other.lastResolution
    );
  }
}
