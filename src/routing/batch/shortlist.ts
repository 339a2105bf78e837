import type { ClerkState } from "../../model/clerks/clerk-state";
import { compareScores } from "./options";

/**
 * The best clerks for one task. Among as many clerks as the batch has tasks, the other tasks always
 * leave one untouched, so no best placement needs a worse one, however large the roster.
 *
 * It holds three parallel arrays, in no particular order: an object for each of a million options
 * would cost more than solving the batch does.
 */
export class Shortlist {
  clerks: ClerkState[] = [];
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

  /** Whether no clerk of a later search could get on it. */
  get isComplete(): boolean {
    return this.clerks.length >= this.size && (!this.pin || this.clerks.includes(this.pin));
  }

  /** Takes in whom a search found. Call it in the order of rank: a clerk's first search counts. */
  add(found: readonly ClerkState[], rank: number, scoreOf: (clerk: ClerkState) => number): void {
    const listed = new Set(this.clerks);
    for (const clerk of listed.size > 0 ? found.filter((it) => !listed.has(it)) : found) {
      const score = scoreOf(clerk);
      const isOutdone =
        this.cutoff !== undefined && this.compare(clerk, rank, score, this.cutoff) >= 0;
      if (isOutdone && clerk !== this.pin) continue;
      this.clerks.push(clerk);
      this.ranks.push(rank);
      this.scores.push(score);
      if (this.clerks.length >= 2 * this.size) this.trim();
    }
    if (this.clerks.length > this.size) this.trim();
  }

  private trim(): void {
    const { clerks, ranks, scores } = this;
    const kept = clerks
      .map((clerk, at) => ({ clerk, at }))
      .sort(({ clerk, at }, b) => this.compare(clerk, ranks[at] ?? 0, scores[at] ?? 0, b.at))
      .filter(({ clerk }, place) => place < this.size || clerk === this.pin);
    this.clerks = kept.map(({ clerk }) => clerk);
    this.ranks = kept.map(({ at }) => ranks[at] ?? 0);
    this.scores = kept.map(({ at }) => scores[at] ?? 0);
    this.cutoff = this.size - 1;
  }

  /** Negative if this clerk is better than the one listed at `at`. */
  private compare(clerk: ClerkState, rank: number, score: number, at: number): number {
    const other = this.clerks[at] ?? clerk;
    return (
      rank - (this.ranks[at] ?? 0) ||
      compareScores(this.scores[at] ?? 0, score) ||
      clerk.load - other.load ||
      clerk.lastResolution - other.lastResolution
    );
  }
}
