import type { Clerk } from "../../model/clerks/clerk";
import type { ClerkState } from "../../model/clerks/clerk-state";
import type { Line } from "./line";

/** Fewer lines than this are simply tested again. */
const MANY_LINES = 100;
const CHANGES_KEPT = 4000;

interface Known {
  /** The keys of the lines that the clerk's record does not rule out. */
  readonly keys: readonly string[];
  /** How many changes there had been by then. */
  readonly asOf: number;
}

/**
 * Remembers which of their pools' lines a clerk fits, until their record changes. Where thousands of
 * tasks each have a filter of their own, a clerk who becomes free is then tested only for new ones.
 */
export class FittingLines {
  private readonly known = new WeakMap<Clerk, Known>();
  /** The keys of the latest lines to open, or to change their pools. */
  private readonly changes: string[] = [];
  private forgotten = 0;

  constructor(private readonly lines: ReadonlyMap<string, Line>) {}

  noteChanged({ key }: Line): void {
    if (this.changes.push(key) <= CHANGES_KEPT) return;
    this.forgotten += this.changes.splice(0, CHANGES_KEPT / 2).length;
  }

  /** At least those lines that the clerk fits, of the ones that `all` finds under their pools' keys. */
  of(clerk: ClerkState, poolKeys: readonly string[], all: () => Set<Line>): Set<Line> {
    const known = this.known.get(clerk.clerk);
    const isKnown = known !== undefined && known.asOf >= this.forgotten;
    const candidates = isKnown ? this.since(known, new Set(poolKeys)) : all();
    if (!isKnown && candidates.size < MANY_LINES) return candidates;

    const fitting = [...candidates].filter((line) => line.mayFit(clerk));
    if (fitting.length < MANY_LINES) {
      const asOf = this.forgotten + this.changes.length;
      this.known.set(clerk.clerk, { keys: fitting.map(({ key }) => key), asOf });
    } else this.known.delete(clerk.clerk);
    return new Set(fitting);
  }

  private since({ keys, asOf }: Known, poolKeys: ReadonlySet<string>): Set<Line> {
    const lines = new Set<Line>();
    for (const key of [...keys, ...this.changes.slice(asOf - this.forgotten)]) {
      const line = this.lines.get(key);
      if (line?.poolKeys.some((it) => poolKeys.has(it))) lines.add(line);
    }
    return lines;
  }
}
