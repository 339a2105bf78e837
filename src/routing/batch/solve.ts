import { AlikeTasks } from "./alike";
import { type Candidate, Matching } from "./matching";
import { compareOptions } from "./options";
import { Pacer } from "../pacer";
import type { BatchProblem, BatchTask, Placement } from "./problem";

/** What a look at one option costs, in the pacer's steps, before V8 has optimized the loop. */
const STEPS_PER_OPTION = 12;

/**
 * Places a batch within every clerk's room and intake, aiming at what `comparePlacements` prefers.
 * Where placements tie, earlier tasks are placed. The event loop gets turns meanwhile, and the same
 * problem always gives the same placement.
 *
 * The result is the best possible when all tasks cost the same. With mixed costs the problem holds
 * bin packing, so the result is a good one, in which no task left out fits any of its clerks.
 */
export async function solveBatch(
  problem: BatchProblem,
  pacer: Pacer = new Pacer(),
): Promise<Placement> {
  const solver = new Solver(problem, pacer);
  await solver.fill();
  if (new Set(problem.tasks.map((task) => task.cost)).size > 1) {
    await solver.moveToBetterClerks();
    await solver.fill();
  }
  return solver.placement;
}

/** A placement in the making, and what it leaves of each clerk. */
class Solver {
  readonly placement: (number | undefined)[];
  private readonly tasks: readonly BatchTask[];
  private readonly loads: Float64Array;
  private readonly lastResolutions: Float64Array;
  private readonly rooms: Float64Array;
  private readonly intakes: Float64Array;

  constructor(
    { clerks, tasks }: BatchProblem,
    private readonly pacer: Pacer,
  ) {
    this.tasks = tasks;
    this.placement = tasks.map(() => undefined);
    this.loads = Float64Array.from(clerks, (clerk) => clerk.load);
    this.lastResolutions = Float64Array.from(clerks, (clerk) => clerk.lastResolution);
    this.rooms = Float64Array.from(clerks, (clerk) => clerk.room);
    this.intakes = Float64Array.from(clerks, (clerk) => clerk.intake);
  }

  /**
   * Matches tasks to seats, round after round, until none fits. When tasks cost the same, seats
   * describe the room exactly and the first round is the only one.
   */
  async fill(): Promise<void> {
    const workloads = { loads: this.loads, lastResolutions: this.lastResolutions };
    let waiting = await this.unplaced();
    while (waiting.length > 0) {
      const seats = await this.countSeats(waiting);
      const matching = new Matching(waiting.length, seats, workloads, this.pacer);
      for (const candidate of waiting) await matching.add(candidate);
      for (const [{ index, task }, clerk] of matching.pairs) this.move(index, task, clerk);
      waiting = await this.stillFitting(waiting);
    }
  }

  /** Seats are counted with caution, so a better clerk may have room left for a placed task. */
  async moveToBetterClerks(): Promise<void> {
    for (const [index, task] of this.tasks.entries()) {
      const current = this.placement[index];
      if (current === undefined) continue;
      this.move(index, task, undefined);
      let best = task.clerks.indexOf(current);
      task.clerks.forEach((clerk, option) => {
        if (this.fits(task, clerk) && compareOptions(task, this.loads, option, best) < 0) {
          best = option;
        }
      });
      this.move(index, task, task.clerks[best]);
      await this.pace(task.clerks.length);
    }
  }

  /**
   * The tasks to place, costliest first: small ones then even out the load that those leave. Next
   * come those with most score to lose, which is faster because they are seldom moved again.
   */
  private async unplaced(): Promise<Candidate[]> {
    const candidates: (Candidate & { stake: number })[] = [];
    const alike = new AlikeTasks();
    for (const [index, given, standing] of withStandings(this.tasks)) {
      if (this.placement[index] !== undefined) continue;
      const task = alike.representativeOf(given);
      const all = new Uint32Array(task.clerks.length);
      for (let option = 0; option < all.length; option++) all[option] = option;
      const options = this.keepFitting(task, all);
      if (options.length > 0)
        candidates.push({ index, task, standing, options, stake: stakeOf(task) });
      await this.pace(all.length);
    }
    return candidates.sort(
      (a, b) => b.task.cost - a.task.cost || b.stake - a.stake || a.index - b.index,
    );
  }

  private async stillFitting(candidates: readonly Candidate[]): Promise<Candidate[]> {
    const unplaced = candidates.filter(({ index }) => this.placement[index] === undefined);
    for (const candidate of unplaced) {
      await this.pace(candidate.options.length);
      candidate.options = this.keepFitting(candidate.task, candidate.options);
    }
    return unplaced.filter(({ options }) => options.length > 0);
  }

  /** Filters in place: the options are most of the solver's memory. */
  private keepFitting(task: BatchTask, options: Uint32Array): Uint32Array {
    let kept = 0;
    for (let at = 0; at < options.length; at++) {
      const option = options[at] ?? 0;
      if (this.fits(task, task.clerks[option] ?? 0)) options[kept++] = option;
    }
    return options.subarray(0, kept);
  }

  /** How many tasks each clerk can take whichever they are, so as many as fit of the costliest. */
  private async countSeats(costliestFirst: readonly Candidate[]): Promise<Uint32Array> {
    const seats = new Uint32Array(this.rooms.length);
    const rooms = this.rooms.slice();
    for (const { task, options } of costliestFirst) {
      options.forEach((option) => {
        const clerk = task.clerks[option] ?? 0;
        const room = (rooms[clerk] ?? 0) - task.cost;
        const count = (seats[clerk] ?? 0) + 1;
        rooms[clerk] = room;
        if (room >= 0 && count <= (this.intakes[clerk] ?? 0)) seats[clerk] = count;
      });
      await this.pace(options.length);
    }
    return seats;
  }

  private fits(task: BatchTask, clerk: number): boolean {
    return task.cost <= (this.rooms[clerk] ?? 0) && (this.intakes[clerk] ?? 0) >= 1;
  }

  private move(index: number, task: BatchTask, clerk: number | undefined): void {
    const previous = this.placement[index];
    if (previous !== undefined) this.book(previous, -task.cost, -1);
    if (clerk !== undefined) this.book(clerk, task.cost, 1);
    this.placement[index] = clerk;
  }

  private book(clerk: number, cost: number, count: number): void {
    this.loads[clerk] = (this.loads[clerk] ?? 0) + cost;
    this.rooms[clerk] = (this.rooms[clerk] ?? 0) - cost;
    this.intakes[clerk] = (this.intakes[clerk] ?? 0) - count;
  }

  private pace(options: number): Promise<void> {
    return this.pacer.pace(options * STEPS_PER_OPTION);
  }
}

/** How far apart a task's best and worst scores are. */
function stakeOf({ scores }: BatchTask): number {
  let least = Infinity;
  let most = -Infinity;
  for (let option = 0; option < scores.length; option++) {
    const score = scores[option] ?? 0;
    if (score < least) least = score;
    if (score > most) most = score;
  }
  return most - least;
}

/** Ranks tasks from 1 up by priority. Within one, cheaper tasks stand higher, as more of them fit. */
function withStandings(tasks: readonly BatchTask[]): [number, BatchTask, number][] {
  const compare = (a: BatchTask, b: BatchTask): number =>
    a.priority - b.priority || b.cost - a.cost;
  let standing = 0;
  let previous: BatchTask | undefined;
  return [...tasks.entries()]
    .sort(([, a], [, b]) => compare(a, b))
    .map(([index, task]) => {
      if (!previous || compare(previous, task) < 0) standing++;
      previous = task;
      return [index, task, standing];
    });
}
