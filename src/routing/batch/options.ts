import { type BatchTask, pointsOf } from "./problem";

/** What decides between clerks whom a task ranks alike. Each array has an entry for each clerk. */
export interface Workloads {
  readonly loads: Float64Array;
  readonly lastResolutions: Float64Array;
}

/** Negative if a task's option `a` is better than `b`: by search, then score, then lower load. */
export function compareOptions(task: BatchTask, loads: Float64Array, a: number, b: number): number {
  const { clerks, searches, scores } = task;
  return (
    (searches[a] ?? 0) - (searches[b] ?? 0) ||
    compareScores(scores[b] ?? 0, scores[a] ?? 0) ||
    (loads[clerks[a] ?? 0] ?? 0) - (loads[clerks[b] ?? 0] ?? 0)
  );
}

/** Rounding is slow, and matters only for scores that are close. */
export function compareScores(a: number, b: number): number {
  return a === b || Math.abs(a - b) > 1e-5 ? a - b : pointsOf(a) - pointsOf(b);
}

/**
 * A task's options, best first. Most tasks look at few of theirs, so this is a binary heap and not
 * a sorted list. It reorders `options` in place, and `workloads` must not change while it is in use.
 */
export class OptionQueue {
  private size: number;

  constructor(
    private readonly task: BatchTask,
    private readonly options: Uint32Array,
    private readonly workloads: Workloads,
  ) {
    this.size = options.length;
    for (let at = (this.size >> 1) - 1; at >= 0; at--) this.sink(at);
  }

  /** A position in the task's parallel arrays; undefined when none is left. */
  get best(): number | undefined {
    return this.size > 0 ? this.options[0] : undefined;
  }

  dropBest(): void {
    const best = this.options[0] ?? 0;
    this.options[0] = this.options[--this.size] ?? 0;
    this.options[this.size] = best;
    this.sink(0);
  }

  /** Most options belong near the bottom, so going there and back halves the comparisons. */
  private sink(from: number): void {
    const { options, size } = this;
    const option = options[from] ?? 0;
    let at = from;
    for (let child = 2 * at + 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && this.precedes(options[child + 1] ?? 0, options[child] ?? 0)) child++;
      options[at] = options[child] ?? 0;
      at = child;
    }
    for (let parent = (at - 1) >> 1; at > from; parent = (at - 1) >> 1) {
      if (!this.precedes(option, options[parent] ?? 0)) break;
      options[at] = options[parent] ?? 0;
      at = parent;
    }
    options[at] = option;
  }

  private precedes(a: number, b: number): boolean {
    const {
      task,
      workloads: { loads, lastResolutions },
    } = this;
    const order =
      compareOptions(task, loads, a, b) ||
      (lastResolutions[task.clerks[a] ?? 0] ?? 0) - (lastResolutions[task.clerks[b] ?? 0] ?? 0);
    return (order || a - b) < 0;
  }
}
