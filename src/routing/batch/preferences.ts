import { Penalties, type Penalty } from "./frontier";
import { OptionQueue, type Workloads } from "./options";
import type { Pacer } from "../pacer";
import { type BatchTask, pointsOf } from "./problem";

/** A clerk, and the penalty of giving them the task. */
export interface Choice extends Penalty {
  readonly clerk: number;
}

/** What the work on a queue costs, in the pacer's steps. */
const STEPS = { perOptionQueued: 6, perOptionDropped: 50 };

/** How a task ranks the clerks of a matching. Alike tasks share one. */
export class Preferences {
  /** By column: the options that are better than the best idle clerk. */
  readonly penalties: Penalties;
  /** The options from the best idle clerk on. */
  private readonly queue: OptionQueue;
  private head: Choice | undefined;

  constructor(
    private readonly task: BatchTask,
    options: Uint32Array,
    workloads: Workloads,
    width: number,
    private readonly pacer: Pacer,
  ) {
    this.penalties = new Penalties(width, Infinity);
    this.queue = new OptionQueue(task, options, workloads);
    this.head = this.peek();
    pacer.spend(options.length * STEPS.perOptionQueued + width);
  }

  /** Moves options into `penalties` up to the best clerk who has no column, and returns that one. */
  advanceToIdleClerk(columnOfClerk: readonly ({ id: number } | undefined)[]): Choice | undefined {
    while (this.head) {
      const column = columnOfClerk[this.head.clerk];
      if (!column) break;
      this.penalties.set(column.id, this.head.rank, this.head.loss);
      this.queue.dropBest();
      this.head = this.peek();
      this.pacer.spend(STEPS.perOptionDropped);
    }
    return this.head;
  }

  private peek(): Choice | undefined {
    const option = this.queue.best;
    if (option === undefined) return undefined;
    const { clerks, searches, scores } = this.task;
    const loss = -pointsOf(scores[option] ?? 0);
    return { clerk: clerks[option] ?? 0, rank: searches[option] ?? 0, loss };
  }
}
