import type { StoredInput, Task } from "../../model/tasks/task";
import { type CountedTask, DepartmentCounts } from "./department-counts";
import type { HeapBudget } from "./heap-budget";
import { sizeOf, sizeOfTask } from "./sizes";
import { inputKeyOf, type TaskKind } from "./task-kind";

/** A queued task. It has no kind until it is planned. */
export interface WaitingTask {
  readonly task: Task;
  readonly kind: TaskKind | undefined;
}

/** A queued task that is in the database alone, until memory has room for it. */
export interface OverflowTask extends CountedTask {
  readonly id: string;
  readonly bytes: number;
}

interface KeptTask extends WaitingTask {
  readonly bytes: number;
  readonly shared: SharedInput;
}

interface SharedInput {
  readonly key: string;
  readonly input: StoredInput;
  readonly bytes: number;
  users: number;
}

/** What an input's entry takes besides the input. */
const ENTRY_BYTES = 250;
const MOST_LOADED = 5000;

/** The records of the queued tasks, by id. Those with the same input share one copy of it. */
export class WaitingTasks {
  readonly departments = new DepartmentCounts();
  private readonly kept = new Map<string, KeptTask>();
  private readonly overflow = new Map<string, OverflowTask>();
  private readonly inputs = new Map<string, SharedInput>();

  constructor(private readonly budget: HeapBudget) {}

  get size(): number {
    return this.kept.size + this.overflow.size;
  }

  get overflowSize(): number {
    return this.overflow.size;
  }

  get(id: string): WaitingTask | undefined {
    return this.kept.get(id);
  }

  /** Keeps a task that is not here yet. `kindOf` is given the record that is kept. */
  add(given: Task, kindOf: (task: Task) => TaskKind | undefined): WaitingTask {
    const key = inputKeyOf(given.input, null);
    let shared = this.inputs.get(key);
    if (!shared) {
      shared = { key, input: given.input, bytes: ENTRY_BYTES + sizeOf(given.input), users: 0 };
      this.inputs.set(key, shared);
      this.budget.queueBytes += shared.bytes;
    }
    shared.users += 1;
    const task = shared.input === given.input ? given : { ...given, input: shared.input };
    const bytes = this.budget.bytes === Infinity ? 0 : sizeOfTask(task);
    this.budget.queueBytes += bytes;
    const waiting = { task, kind: kindOf(task), bytes, shared };
    this.kept.set(task.id, waiting);
    this.departments.add(task);
    return waiting;
  }

  /** Notes a task that is not here yet, and does not keep it. */
  addToOverflow(task: Task): void {
    const {
      id,
      number,
      createdAt,
      effectiveDepartment,
      facts: { dueAt },
    } = task;
    const bytes = sizeOfTask(task) + sizeOf(task.input);
    const noted = { id, bytes, number, createdAt, effectiveDepartment, facts: { dueAt } };
    this.overflow.set(id, noted);
    this.departments.add(noted);
  }

  /** Gives what was kept of the task, if anything. */
  remove(id: string): WaitingTask | undefined {
    const waiting = this.kept.get(id);
    const counted = waiting?.task ?? this.overflow.get(id);
    if (counted) this.departments.remove(counted);
    this.overflow.delete(id);
    if (!waiting) return undefined;
    this.kept.delete(id);
    const { bytes, shared } = waiting;
    this.budget.queueBytes -= bytes;
    if (--shared.users === 0) {
      this.inputs.delete(shared.key);
      this.budget.queueBytes -= shared.bytes;
    }
    return waiting;
  }

  /** The first tasks of the overflow: as many as there is room for. */
  nextToLoad(): OverflowTask[] {
    const next: OverflowTask[] = [];
    let room = this.budget.queueLimit - this.budget.queueBytes;
    for (const task of this.overflow.values()) {
      if (room <= 0 || next.length === MOST_LOADED) break;
      next.push(task);
      // The stored text is in memory too, while the task is read.
      room -= 2 * task.bytes;
    }
    return next;
  }

  /** Whether nothing has happened to the task since {@link nextToLoad} gave it. */
  isUnchanged(task: OverflowTask): boolean {
    return this.overflow.get(task.id) === task;
  }
}
