/** What a batch needs to know of a clerk. */
export interface BatchClerk {
  /** The cost of the clerk's open tasks. */
  readonly load: number;
  /** Capacity less load; Infinity when unlimited. */
  readonly room: number;
  /** How many more tasks may be given now; Infinity when unlimited. */
  readonly intake: number;
  /** Lower means idle for longer, which decides where all else ties. */
  readonly lastResolution: number;
}

/**
 * A task and its options: three parallel arrays, with one entry per clerk that may take it. They
 * are typed arrays, so that the garbage collector does not copy a million options about.
 */
export interface BatchTask {
  /** Higher goes first. */
  readonly priority: number;
  /** The room that the task takes: an integer, at least 1. */
  readonly cost: number;
  /** Indexes into `BatchProblem.clerks`, each at most once. */
  readonly clerks: Uint32Array;
  /** The rank of the earliest search that finds the clerk; 0 is best. */
  readonly searches: Uint32Array;
  /** Finite, and higher is better. Compared to the nearest millionth. */
  readonly scores: Float64Array;
}

/** Tasks to place together, and the clerks to place them with. */
export interface BatchProblem {
  readonly clerks: readonly BatchClerk[];
  readonly tasks: readonly BatchTask[];
}

/** For each task, the index of its clerk, or undefined. */
export type Placement = readonly (number | undefined)[];

/** Scores are cut off here, so that no sum of them overflows. */
const LARGEST_SCORE = 1e290;

/** A score in whole millionths, which add up without rounding: 0.1 + 0.2 ties with 0.3. */
export function pointsOf(score: number): number {
  return Math.round(Math.max(-LARGEST_SCORE, Math.min(score, LARGEST_SCORE)) * 1e6);
}

/**
 * Positive if `a` is the better placement, negative if `b` is, 0 if they are equal. The first
 * difference decides: the most tasks of each priority from the highest down, the least sum of
 * search ranks, the greatest total score, the least sum of squared loads.
 */
export function comparePlacements(problem: BatchProblem, a: Placement, b: Placement): number {
  const meritsOfB = meritsOf(problem, b);
  for (const [level, merit] of meritsOf(problem, a).entries()) {
    const lead = merit - (meritsOfB[level] ?? 0n);
    if (lead !== 0n) return lead > 0n ? 1 : -1;
  }
  return 0;
}

/** One number for each level of the objective, the weightiest first. More is better. */
function meritsOf({ clerks, tasks }: BatchProblem, placement: Placement): bigint[] {
  const priorities = tasks.map((task) => task.priority).sort((a, b) => b - a);
  const placed = new Map(priorities.map((priority) => [priority, 0n]));
  const loads = clerks.map((clerk) => BigInt(clerk.load));
  let searches = 0n;
  let points = 0n;
  for (const [index, task] of tasks.entries()) {
    const clerk = placement[index];
    if (clerk === undefined) continue;
    const option = task.clerks.indexOf(clerk);
    if (option < 0) throw new RangeError(`Clerk ${clerk} is not an option of task ${index}.`);
    placed.set(task.priority, (placed.get(task.priority) ?? 0n) + 1n);
    searches += BigInt(task.searches[option] ?? 0);
    points += BigInt(pointsOf(task.scores[option] ?? 0));
    loads[clerk] = (loads[clerk] ?? 0n) + BigInt(task.cost);
  }
  const squaredLoads = loads.reduce((sum, load) => sum + load * load, 0n);
  return [...placed.values(), -searches, points, -squaredLoads];
}
