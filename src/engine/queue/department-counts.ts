import BTree from "sorted-btree";
import type { Task } from "../../model/tasks/task";
import { nameKey } from "../../model/text/names";

/** All that the counts need of a task. */
export interface CountedTask extends Pick<Task, "number" | "createdAt" | "effectiveDepartment"> {
  readonly facts: Pick<Task["facts"], "dueAt">;
}

/** The tasks that wait in one department. Times are milliseconds since 1970. */
export interface WaitingCounts {
  /** As the oldest of them spells it. Null for the tasks that have none. */
  readonly department: string | null;
  readonly waiting: number;
  readonly overdue: number;
  readonly oldestCreatedAt: number | null;
}

/** Follows the waiting tasks as they come and go, so that counting them costs nothing per task. */
export class DepartmentCounts {
  private readonly departments = new Map<string | null, DepartmentTasks>();

  /** Of all waiting tasks. */
  get oldestCreatedAt(): number | undefined {
    let oldest = Infinity;
    for (const tasks of this.departments.values()) {
      oldest = Math.min(oldest, tasks.oldest?.createdAt ?? Infinity);
    }
    return oldest === Infinity ? undefined : oldest;
  }

  add(task: CountedTask): void {
    const key = keyOf(task);
    const tasks = this.departments.get(key) ?? new DepartmentTasks();
    this.departments.set(key, tasks);
    tasks.add(task);
  }

  /** `task` must be the record that was added. */
  remove(task: CountedTask): void {
    const key = keyOf(task);
    const tasks = this.departments.get(key);
    tasks?.remove(task);
    if (!tasks?.oldest) this.departments.delete(key);
  }

  /** The departments in which tasks wait, by name key. */
  at(now: number): Map<string | null, WaitingCounts> {
    return new Map([...this.departments].map(([key, tasks]) => [key, tasks.at(now)]));
  }
}

/** A due time, and the number of its task. */
type Deadline = readonly [dueAt: number, number: number];

class DepartmentTasks {
  private readonly byAge = new BTree<CountedTask, undefined>(
    undefined,
    (a, b) => a.createdAt - b.createdAt || a.number - b.number,
  );
  private readonly deadlines = new BTree<Deadline, undefined>(
    undefined,
    (a, b) => a[0] - b[0] || a[1] - b[1],
  );
  /** How many were overdue at `countedAt`. The next count looks only at the deadlines since. */
  private overdue = 0;
  private countedAt = Number.MIN_SAFE_INTEGER;

  get oldest(): CountedTask | undefined {
    return this.byAge.minKey();
  }

  add(task: CountedTask): void {
    const { dueAt } = task.facts;
    this.byAge.set(task, undefined);
    if (dueAt === null) return;
    this.deadlines.set([dueAt, task.number], undefined);
    if (dueAt < this.countedAt) this.overdue += 1;
  }

  remove(task: CountedTask): void {
    const { dueAt } = task.facts;
    this.byAge.delete(task);
    if (dueAt === null) return;
    this.deadlines.delete([dueAt, task.number]);
    if (dueAt < this.countedAt) this.overdue -= 1;
  }

  at(now: number): WaitingCounts {
    const { countedAt, oldest } = this;
    // A clock may also be set back.
    this.overdue += this.dueBetween(countedAt, now) - this.dueBetween(now, countedAt);
    this.countedAt = now;
    return {
      department: oldest?.effectiveDepartment ?? null,
      waiting: this.byAge.size,
      overdue: this.overdue,
      oldestCreatedAt: oldest?.createdAt ?? null,
    };
  }

  private dueBetween(from: number, to: number): number {
    return from < to ? this.deadlines.forRange([from, 0], [to, 0], false) : 0;
  }
}

function keyOf({ effectiveDepartment }: CountedTask): string | null {
  return effectiveDepartment && nameKey(effectiveDepartment);
}
