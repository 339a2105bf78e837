import BTree from "sorted-btree";
import type { ClerkState } from "../../model/clerks/clerk-state";
import type { Pool } from "../../model/clerks/pool";
import type { Task } from "../../model/tasks/task";
import type { Line } from "./line";
import type { QueuesByPool } from "./queues-by-pool";
import { byServiceOrder } from "./service-order";
import type { TaskKind } from "./task-kind";

/**
 * One pass over the lines that a change may have helped. It looks afresh at every step, so the
 * caller assigns as it goes.
 */
export class ServicePass {
  /** Kinds whose plug-in turned out to tell their tasks apart by more than was known. */
  readonly incompleteKinds = new Set<TaskKind>();
  /** Each open line, with the clerks who could take its tasks when they were last asked. */
  private readonly takers = new Map<Line, ClerkState[]>();
  /** The open lines, by the task that each would serve next. */
  private readonly upNext = new BTree<Task, Set<Line>>(undefined, byServiceOrder);
  /** Kinds for which the decision found no one after all. */
  private readonly passedOver = new Set<TaskKind>();

  constructor(
    private readonly queues: QueuesByPool,
    private readonly now: number,
  ) {}

  get openLines(): number {
    return this.takers.size;
  }

  /** The kind whose head is to be served next, if a free clerk fits any. */
  next(): TaskKind | undefined {
    this.takeChanges();
    for (let task = this.upNext.minKey(); task; task = this.upNext.minKey()) {
      const lines = this.upNext.get(task) ?? new Set<Line>();
      for (const line of lines) {
        const kind = this.firstIn(line);
        if (kind?.head.number === task.number) return kind;
        lines.delete(line);
        if (kind) this.schedule(line, kind);
        else this.takers.delete(line);
      }
      this.upNext.delete(task);
    }
    return undefined;
  }

  passOver(kind: TaskKind): void {
    this.passedOver.add(kind);
    if (kind.plan.reads.isIncomplete) this.incompleteKinds.add(kind);
  }

  /** Leaves the rest to the next pass. */
  abandon(): void {
    for (const line of this.takers.keys()) this.queues.changedLines.add(line);
  }

  private takeChanges(): void {
    const { changedClerks, changedLines, roster } = this.queues;
    if (changedClerks.size + changedLines.size === 0) return;
    const freed = new Map<Line, ClerkState[]>();
    for (const id of changedClerks) {
      const clerk = roster.get(id);
      if (!clerk) continue;
      const isFree = !clerk.whyNotFree(this.now, 1);
      for (const line of this.queues.linesOf(clerk, isFree)) {
        // A clerk who goes away opens the way to their deputies.
        if (line.among?.some(({ kind }) => kind === "deputies")) changedLines.add(line);
        else if (!freed.get(line)?.push(clerk)) freed.set(line, [clerk]);
      }
    }
    const freeIn = freeClerksFinder(this.queues, this.now);
    for (const line of changedLines) this.open(line, line.among ? freeIn(line.among) : []);
    for (const [line, clerks] of freed) if (!changedLines.has(line)) this.open(line, clerks);
    changedClerks.clear();
    changedLines.clear();
  }

  private open(line: Line, clerks: readonly ClerkState[]): void {
    const takers = line.takers(clerks, this.queues.roster, this.now);
    // A plug-in's test has a line of its own.
    const only = line.search.callsPlugin ? line.kinds.first : undefined;
    if (only?.plan.reads.isIncomplete) this.passOver(only);
    if (takers.length === 0) return;
    this.takers.set(line, [...new Set([...(this.takers.get(line) ?? []), ...takers])]);
    const kind = this.firstIn(line);
    if (kind) this.schedule(line, kind);
  }

  private schedule(line: Line, { head }: TaskKind): void {
    if (!this.upNext.get(head)?.add(line)) this.upNext.set(head, new Set([line]));
  }

  private firstIn(line: Line): TaskKind | undefined {
    const takers = this.takers.get(line) ?? [];
    const isFree = (clerk: ClerkState): boolean => !clerk.whyNotFree(this.now, line.cost);
    for (let last = takers.at(-1); last && !isFree(last); last = takers.at(-1)) takers.pop();
    if (takers.length === 0) return undefined;
    for (const kind of line.kinds.values()) {
      if (this.passedOver.has(kind)) continue;
      const { barred } = kind;
      if (barred.length === 0 || takers.some((it) => !barred.includes(it.id) && isFree(it))) {
        return kind;
      }
    }
    return undefined;
  }
}

/** Many lines differ only in their filters, and then share one look through their pools. */
function freeClerksFinder(
  { roster }: QueuesByPool,
  now: number,
): (among: readonly Pool[]) => readonly ClerkState[] {
  const known = new Map<string, readonly ClerkState[]>();
  return (among) => {
    const key = JSON.stringify(among.map((it) => [it.key, it.minLevel]));
    const free = known.get(key) ?? roster.find(among, now).filter((it) => !it.whyNotFree(now, 1));
    known.set(key, free);
    return free;
  };
}
