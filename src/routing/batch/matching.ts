import { comparePenalties, Frontier, type Penalty } from "./frontier";
import type { Workloads } from "./options";
import type { Pacer } from "../pacer";
import { Preferences } from "./preferences";
import type { BatchTask } from "./problem";

/** A task that waits for a clerk. */
export interface Candidate {
  /** Its place in the batch. */
  readonly index: number;
  /** Candidates that hold the same object share the work on their options. */
  readonly task: BatchTask;
  /** From 1 up. Where seats are short, those of lower standing are left out. */
  readonly standing: number;
  /** The positions in the task's arrays of the clerks that have room for it. */
  options: Uint32Array;
}

/** A candidate in the matching. */
interface Row {
  readonly id: number;
  readonly candidate: Candidate;
  readonly preferences: Preferences;
  column: Column | undefined;
}

/** A clerk who has been given a task. The others are idle. */
interface Column {
  readonly id: number;
  readonly clerk: number;
  readonly rows: Row[];
}

/** Where a chain of moves ends: `row` goes to a clerk with a free seat, or is left out. */
interface Ending {
  readonly row: Row;
  readonly clerk: number | undefined;
  readonly penalty: Penalty;
  /** Lower wins between equal penalties: the clerk's load, or the negated index of the task. */
  readonly tieBreak: number;
}

/** The rank of leaving a task out, per unit of standing: more than any sum of search ranks. */
const LEFT_OUT = 2 ** 32;

const NOTHING: Penalty = { rank: 0, loss: 0 };

/** What a look at a row costs, in the pacer's steps. */
const STEPS_PER_ROW = 30;

/**
 * The best way to seat tasks with clerks who each have a number of seats.
 *
 * This is minimum-cost flow by successive shortest paths. A new task sets off the cheapest chain
 * of moves (it takes a seat, whose task takes another, and so on) that ends in a free seat or
 * leaves a task out. If the matching was the best before, it is the best after. Further:
 *
 * - The sets of tasks that can be seated together form a matroid, so the greatest sum of standings
 *   is also the most tasks of each standing from the highest down.
 * - Only the clerk at the end of a chain gains load, so ending at the least loaded of the equally
 *   cheap clerks gives the least sum of squares, when tasks cost the same.
 * - No task needs an option worse than its best idle clerk. So the matrix holds only the clerks in
 *   use, and is no wider than the batch is long, however large the roster.
 *
 * Penalties are whole numbers, so nothing is rounded while sums of scores stay below about 10^9.
 */
export class Matching {
  private readonly rows: Row[] = [];
  private readonly columns: Column[] = [];
  private readonly columnOfClerk: (Column | undefined)[];
  private readonly preferences = new Map<BatchTask, Preferences>();
  private readonly width: number;
  private readonly leastLoad: number;
  private readonly frontier: Frontier;

  /** `seats` has an entry for each clerk; `size` is how many tasks will be added. */
  constructor(
    size: number,
    private readonly seats: Uint32Array,
    private readonly workloads: Workloads,
    private readonly pacer: Pacer,
  ) {
    this.width = Math.min(size, seats.filter((count) => count > 0).length);
    this.leastLoad = workloads.loads.reduce((a, b) => Math.min(a, b), Infinity);
    this.frontier = new Frontier(this.width);
    this.columnOfClerk = Array.from(seats, () => undefined);
  }

  /** Each seated candidate with its clerk. */
  get pairs(): [Candidate, number][] {
    return this.rows.flatMap(({ candidate, column }) =>
      column ? [[candidate, column.clerk]] : [],
    );
  }

  /** Takes one more task in, moving or leaving out others where that is better. */
  async add(candidate: Candidate): Promise<void> {
    const { frontier, pacer } = this;
    const { task, options } = candidate;
    const preferences =
      this.preferences.get(task) ??
      new Preferences(task, options, this.workloads, this.width, pacer);
    this.preferences.set(task, preferences);
    const newcomer: Row = { id: this.rows.length, candidate, preferences, column: undefined };
    this.rows.push(newcomer);

    this.raiseAllPrices();
    frontier.restart(this.columns.length);
    let best = this.explore(newcomer, NOTHING);
    for (let next = 0; ; next++) {
      if (pacer.isDue) await pacer.pause();
      if (next === frontier.settled.length) frontier.settleNearest(best.penalty);
      const id = frontier.settled[next];
      if (id === undefined || this.isUnbeatable(best, frontier.distanceOf(id))) break;
      best = this.visit(id, best);
    }
    frontier.raiseSettledPrices(best.penalty);
    this.moveAlong(best);
  }

  /** Whether no chain of at least this length can be cheaper, or end at a less loaded clerk. */
  private isUnbeatable({ clerk, penalty, tieBreak }: Ending, length: Penalty): boolean {
    return (
      clerk !== undefined && tieBreak <= this.leastLoad && comparePenalties(penalty, length) <= 0
    );
  }

  /**
   * Raises every price as far as no seated task would rather leave. This changes no result, but
   * when tasks want the same clerks it spares a search through all of them. A free seat has no price.
   */
  private raiseAllPrices(): void {
    if (this.columns.some((column) => this.hasFreeSeat(column))) return;
    let slack: Penalty = { rank: Infinity, loss: 0 };
    for (const { id, rows } of this.columns) {
      for (const row of rows) {
        const start = this.frontier.leaving(id, row.preferences.penalties, NOTHING);
        const { penalty } = this.exit(row, start);
        if (comparePenalties(penalty, slack) < 0) slack = penalty;
        if (comparePenalties(slack, NOTHING) === 0) return;
      }
    }
    for (const { id } of this.columns) this.frontier.raisePrice(id, slack);
  }

  /** Tries ending at a settled column, and moving each of its tasks on. */
  private visit(id: number, bestSoFar: Ending): Ending {
    const column = this.columns[id];
    if (!column) return bestSoFar;
    const { clerk, rows } = column;
    const penalty = this.frontier.distanceOf(id);
    const row = this.rowReaching(column);
    let best = bestSoFar;
    if (row && this.hasFreeSeat(column)) {
      const load = rows.reduce(
        (sum, it) => sum + it.candidate.task.cost,
        this.workloads.loads[clerk] ?? 0,
      );
      best = better(best, { row, clerk, penalty, tieBreak: load });
    }
    for (const seated of rows) {
      const start = this.frontier.leaving(id, seated.preferences.penalties, penalty);
      best = better(best, this.explore(seated, start));
    }
    return best;
  }

  /** Extends the search from a row, and returns the row's exit. */
  private explore(row: Row, start: Penalty): Ending {
    const ending = this.exit(row, start);
    if (this.frontier.canGainFrom(row.preferences.penalties, start)) {
      this.pacer.spend(this.frontier.size);
      this.frontier.relax(row.id, row.preferences.penalties, start);
    }
    return ending;
  }

  /** The ending in which a row goes to its best idle clerk, or is left out if it has none. */
  private exit(row: Row, start: Penalty): Ending {
    const { index, standing } = row.candidate;
    const idle = row.preferences.advanceToIdleClerk(this.columnOfClerk);
    this.pacer.spend(STEPS_PER_ROW);
    if (!idle) {
      const penalty = { rank: start.rank + standing * LEFT_OUT, loss: start.loss };
      return { row, clerk: undefined, penalty, tieBreak: -index };
    }
    const penalty = { rank: start.rank + idle.rank, loss: start.loss + idle.loss };
    return { row, clerk: idle.clerk, penalty, tieBreak: this.workloads.loads[idle.clerk] ?? 0 };
  }

  /** Makes the moves of a chain, from its ending back to the newcomer. */
  private moveAlong(ending: Ending): void {
    let row: Row | undefined = ending.row;
    let target = ending.clerk === undefined ? undefined : this.columnFor(ending.clerk);
    // The row's new clerk may have been idle until now, and must be in the matrix from here on.
    row.preferences.advanceToIdleClerk(this.columnOfClerk);
    while (row) {
      const source: Column | undefined = row.column;
      source?.rows.splice(source.rows.indexOf(row), 1);
      target?.rows.push(row);
      row.column = target;
      target = source;
      row = source && this.rowReaching(source);
    }
  }

  private hasFreeSeat({ clerk, rows }: Column): boolean {
    return rows.length < (this.seats[clerk] ?? 0);
  }

  private rowReaching(column: Column): Row | undefined {
    return this.rows[this.frontier.via[column.id] ?? 0];
  }

  private columnFor(clerk: number): Column {
    const column = (this.columnOfClerk[clerk] ??= { id: this.columns.length, clerk, rows: [] });
    this.columns[column.id] = column;
    return column;
  }
}

function better(a: Ending, b: Ending): Ending {
  return (comparePenalties(a.penalty, b.penalty) || a.tieBreak - b.tieBreak) <= 0 ? a : b;
}
