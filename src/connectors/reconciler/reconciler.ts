import { ChangedTasks } from "../allot/changed-tasks";
import type { Task } from "../allot/client";
import { concernsAll, messageOf } from "../errors";
import type { Listing, Ticket } from "../tracker";
import type { Context } from "./context";
import { Roster } from "../logins";
import { stepsFor } from "./steps";
import { syncClerks } from "./sync-clerks";
import { visit } from "./visit";
import type { Pair } from "./write-assignee";

/** A deleted ticket is in no list of changes, so every so many polls all open ones are compared. */
const POLLS_PER_FULL_SCAN = 20;
/** Trackers stamp a change, to the second, a moment before others can see it. */
const OVERLAP_MS = 3000;
/** Closing a ticket gives its clerk the next, whose assignee must follow in the same pass. */
const MOST_ROUNDS = 10;

/** Finds the tickets that differ from their tasks, and visits each. It can lose all that it holds. */
export class Reconciler {
  /** How many visits have ended. It tells a slow pass from one that gets nowhere. */
  visits = 0;
  private readonly changedTasks: ChangedTasks;
  /** The keys of the tickets to visit, in order. They outlast a pass that an outage ends. */
  private readonly toVisit = new Set<string>();
  private readonly failed = new Map<string, { failures: number; retryAtPoll: number }>();
  private isPollDue = true;
  private polls = 0;
  private nextFullScan = 0;
  private since?: Date;
  private roster?: Roster;
  private hasRosterFault = false;

  constructor(private readonly context: Context) {
    this.changedTasks = new ChangedTasks(context.allot, context.tracker.idPrefix);
  }

  /** How many tickets are left with a fault. A roster that could not be synced counts as one. */
  get faults(): number {
    return this.failed.size + Number(this.hasRosterFault);
  }

  /** Has the next pass visit this ticket. Without one, it polls the tracker for what has changed. */
  prompt(key?: string): void {
    if (key === undefined) this.isPollDue = true;
    else this.toVisit.add(key);
  }

  /** Brings both sides in step, as far as it was prompted and Allot's tasks have changed. */
  async pass(): Promise<void> {
    this.roster = undefined;
    if (this.isPollDue) {
      this.isPollDue = false;
      await this.poll().catch((error: unknown) => {
        this.isPollDue = true;
        throw error;
      });
    }
    if (this.context.dryRun) return this.visitAll();
    await this.findChangedTasks();
    for (let round = 0; round < MOST_ROUNDS && this.toVisit.size > 0; round++) {
      await this.visitAll();
      await this.findChangedTasks();
    }
  }

  private async poll(): Promise<void> {
    const isFull = this.polls >= this.nextFullScan;
    if (this.context.syncClerks) await this.syncClerks(isFull);
    await (isFull ? this.compareAll() : this.compareChanged());
    this.polls++;
    for (const [key, { retryAtPoll }] of this.failed) {
      if (retryAtPoll <= this.polls) this.toVisit.add(key);
    }
  }

  private async syncClerks(isFull: boolean): Promise<void> {
    const { tracker, warn } = this.context;
    const ifChanged = !isFull && !this.hasRosterFault;
    try {
      this.hasRosterFault = true;
      const agents = await tracker.agents?.(ifChanged);
      if (agents) this.roster = await syncClerks(this.context, agents);
      this.hasRosterFault = false;
    } catch (error) {
      if (concernsAll(error)) throw error;
      warn(`The roster was not brought up to date. ${messageOf(error)}`);
    }
  }

  private async compareAll(): Promise<void> {
    const { allot, tracker } = this.context;
    await this.changedTasks.skipToEnd();
    const open = await allot.openTasks(tracker.idPrefix);
    const tasks = new Map(open.map((task) => [this.keyOf(task.id), task]));
    const listing = await tracker.list();
    const listed = new Set(listing.tickets.map(({ key }) => key));
    const goneKeys = [...tasks.keys()].filter((key) => !listed.has(key));
    await this.compare({ ...listing, goneKeys }, (key) => tasks.get(key) ?? null);
    this.nextFullScan = this.polls + POLLS_PER_FULL_SCAN;
  }

  private async compareChanged(): Promise<void> {
    const { allot, tracker } = this.context;
    await this.compare(await tracker.list(this.since), (key) => allot.task(tracker.idPrefix + key));
  }

  /** Marks the tickets that differ from their tasks. Loads are put right before any is routed. */
  private async compare(
    { tickets, goneKeys = [], at }: Listing,
    taskOf: (key: string) => Promise<Task | null> | Task | null,
  ): Promise<void> {
    const taken: string[] = [];
    const closed = [...goneKeys];
    const unassigned: string[] = [];
    for (const ticket of tickets.toSorted(inQueueOrder)) {
      const { key, state, assignees } = ticket;
      if (stepsFor(ticket, await taskOf(key), await this.readRoster()).length === 0) continue;
      (state === "closed" ? closed : assignees.length > 0 ? taken : unassigned).push(key);
    }
    for (const key of [...taken, ...closed, ...unassigned]) this.toVisit.add(key);
    this.since = new Date(at - OVERLAP_MS);
  }

  private async findChangedTasks(): Promise<void> {
    const ids = await this.changedTasks.read();
    if (!ids) return this.compareAll();
    for (const id of ids) this.toVisit.add(this.keyOf(id));
  }

  private async visitAll(): Promise<void> {
    const { tracker, warn } = this.context;
    for (const key of [...this.toVisit]) {
      const roster = await this.readRoster();
      const pair: Pair = { ticket: null, task: null };
      this.toVisit.delete(key);
      try {
        await visit(this.context, key, roster, pair);
        this.failed.delete(key);
      } catch (error) {
        if (concernsAll(error)) {
          // It goes last, in case the outage is this ticket's doing.
          this.toVisit.add(key);
          throw error;
        }
        const failures = (this.failed.get(key)?.failures ?? 0) + 1;
        const wait = Math.min(2 ** (failures - 1), POLLS_PER_FULL_SCAN);
        this.failed.set(key, { failures, retryAtPoll: this.polls + wait });
        warn(`${tracker.idPrefix}${key}: ${messageOf(error)}`);
      }
      if (pair.task) this.changedTasks.markSeen(pair.task);
      this.visits++;
    }
  }

  /** Read at most once in a pass, and only if some ticket has changed. */
  private async readRoster(): Promise<Roster> {
    return (this.roster ??= new Roster(await this.context.allot.clerkIds()));
  }

  private keyOf(taskId: string): string {
    return taskId.slice(this.context.tracker.idPrefix.length);
  }
}

/** As in Allot's queue: by priority, then due time, then age. Keys order those of one second. */
function inQueueOrder(a: Ticket, b: Ticket): number {
  const due = ({ dueAt }: Ticket): number => (dueAt ? Date.parse(dueAt) : Number.MAX_SAFE_INTEGER);
  return (
    (b.priority ?? 0) - (a.priority ?? 0) ||
    due(a) - due(b) ||
    Date.parse(a.createdAt) - Date.parse(b.createdAt) ||
    a.key.localeCompare(b.key, "en", { numeric: true })
  );
}
