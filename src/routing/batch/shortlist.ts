import type { Member } from "../../model/candidate";
import { compareScores } from "./options";

/** A clerk who could take a task. */
export interface Prospect {
  readonly member: Member;
  /** How many searches come before the one that found the clerk. */
  readonly rank: number;
  readonly score: number;
}

/**
 * The best clerks for one task. Among as many clerks as the batch has tasks, the other tasks always
 * leave one untouched, so no best placement needs a worse one, however large the roster.
 */
export class Shortlist {
  private prospects: Prospect[] = [];
  private cutoff: Prospect | undefined;
  private pinned: Prospect | undefined;

  /** The clerk `pin` is kept in any case. */
  constructor(
    private readonly size: number,
    private readonly pin: Member | undefined,
  ) {}

  /** Takes in whom a search found. Call it in the order of rank: a clerk's first search counts. */
  add(found: readonly Member[], rank: number, scoreOf: (member: Member) => number): void {
    const listed = new Set(this.prospects.map(({ member }) => member));
    for (const member of found) {
      const prospect = { member, rank, score: scoreOf(member) };
      if (member === this.pin) this.pinned ??= prospect;
      if (this.cutoff && compare(prospect, this.cutoff) >= 0) continue;
      if (listed.size > 0 && listed.has(member)) continue;
      if (this.prospects.push(prospect) >= 2 * this.size) this.trim();
    }
  }

  /** In no particular order. */
  get best(): readonly Prospect[] {
    if (this.prospects.length > this.size) this.trim();
    const { prospects, pinned } = this;
    return pinned && !prospects.includes(pinned) ? [...prospects, pinned] : prospects;
  }

  private trim(): void {
    this.prospects = this.prospects.sort(compare).slice(0, this.size);
    this.cutoff = this.prospects[this.size - 1];
  }
}

function compare(a: Prospect, b: Prospect): number {
  return (
    a.rank - b.rank ||
    compareScores(b.score, a.score) ||
    a.member.load - b.member.load ||
    a.member.lastResolution - b.member.lastResolution
  );
}
