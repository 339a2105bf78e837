import { setImmediate as nextTick } from "node:timers/promises";
import { LimitError } from "../../kit";
import { isDatabaseFailure, isUnavailable, Refusal } from "../../model/errors";
import { LIMITS } from "../../model/limits";
import { Mutex } from "../../model/mutex";
import type { Put } from "../../store/backends/writes";
import type { Position } from "../../store/queries/revisions";
import type { Db } from "../../store/schema/tables";
import type { Store } from "../../store/store";
import type { EngineDependencies } from "../dependencies";
import type { QueuePlanner } from "../planning/queue-planner";
import type { Caller } from "../requests";
import { Postponed, waitForBacklog } from "./backlog";
import { doWhatIsDue } from "./due-work";
import { loadReads, type Reads } from "./reads";
import { serveQueue } from "./serve-queue";
import { WriteTransaction } from "./transaction";

const COMMANDS_PER_TRANSACTION = 1000;
const GATHER_ROUNDS = 4;

/** Work for the write lock. It may be refused by throwing, which undoes it and spares the others. */
export interface Command<T> {
  readonly reads?: Reads;
  run(transaction: WriteTransaction): T | Promise<T>;
}

interface Job {
  readonly reads: Reads | undefined;
  /** Runs the command, and gives the function that answers its caller. */
  run(transaction: WriteTransaction): Promise<() => void>;
  fail(error: unknown): void;
}

/**
 * Takes the write lock, catches up with other processes, runs every waiting command in turn, and
 * commits them together. Callers are answered only after that, and a failed commit is undone.
 */
export class WriteLoop {
  /** Held while memory has uncommitted changes, so that no read sees them. */
  readonly memoryLock = new Mutex();
  private readonly waiting: Job[] = [];
  private running: Promise<void> | undefined;
  private isWoken = false;
  private isClosed = false;

  constructor(
    private readonly store: Store,
    private readonly dependencies: EngineDependencies,
    private readonly queuePlanner: QueuePlanner,
    private readonly onCommit: (transaction: WriteTransaction) => void,
  ) {}

  submit<T>(command: Command<T>, caller: Caller = {}): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.isClosed) throw new Refusal("UNAVAILABLE", "The server is shutting down.");
      const max = LIMITS.waitingWrites;
      if (this.waiting.length >= max) {
        const message = `The limit of ${max} requests waiting to write is reached. Try again soon.`;
        throw new LimitError("waitingWrites", max, message);
      }
      const run = async (transaction: WriteTransaction): Promise<() => void> => {
        transaction.caller = caller;
        const result = await command.run(transaction);
        return () => resolve(result);
      };
      this.waiting.push({ reads: command.reads, run, fail: reject });
      this.running ??= this.drain();
    });
  }

  /** Does only what is due, in as many transactions as a backlog takes. */
  serve(): Promise<void> {
    return this.submit({ run: waitForBacklog });
  }

  /** As {@link serve}, for one who does not wait. */
  wake(): void {
    if (this.isClosed) return;
    this.isWoken = true;
    this.running ??= this.drain();
  }

  /** Refuses new commands, and waits for those accepted. */
  async close(): Promise<void> {
    this.isClosed = true;
    await this.running;
  }

  private async drain(): Promise<void> {
    while (this.waiting.length > 0 || (this.isWoken && !this.isClosed)) {
      await (this.dependencies.scratch ? undefined : this.gather());
      this.isWoken = false;
      const isCommitted = await this.transact();
      this.isWoken ||= isCommitted && this.dependencies.memory.queue.hasWork;
    }
    this.running = undefined;
  }

  /** Lets in the requests that are already arriving. A lone one waits for nothing. */
  private async gather(): Promise<void> {
    let gathered = -1;
    for (let round = 0; round < GATHER_ROUNDS && this.waiting.length > gathered; round++) {
      gathered = round === 0 ? 0 : this.waiting.length;
      await nextTick();
    }
  }

  private async transact(): Promise<boolean> {
    const { clock, onError } = this.dependencies;
    const { queuePlanner } = this;
    const jobs: Job[] = [];
    let transaction: WriteTransaction | undefined;
    try {
      if (queuePlanner.hasUnbegunPlans(clock())) await queuePlanner.planPending(clock());
      transaction = await this.underLock(jobs, true);
      if (!transaction) {
        await queuePlanner.planPending(clock());
        transaction = await this.underLock(jobs, false);
      }
    } catch (error) {
      // Those still waiting would each sit out the same time-out, one transaction after another.
      if (isUnavailable(error) || jobs.length === 0) jobs.push(...this.waiting.splice(0));
      for (const job of jobs) job.fail(error);
      if (jobs.length === 0) onError(error);
      return false;
    }
    try {
      if (transaction) this.onCommit(transaction);
    } catch (error) {
      onError(error);
    }
    return true;
  }

  /**
   * Takes waiting commands into `jobs`, runs them and answers them. A first attempt gives the lock
   * back if other processes have queued tasks, since no plan is made under it. What they queue after
   * that is no older than these commands, so the second attempt may pass it.
   */
  private async underLock(jobs: Job[], isFirst: boolean): Promise<WriteTransaction | undefined> {
    const { memory, clock } = this.dependencies;
    let transaction: WriteTransaction | undefined;
    let release: (() => void) | undefined;
    try {
      const result = await this.write(async (db, put, latest) => {
        release = await this.memoryLock.acquire();
        if (isFirst) jobs.push(...this.waiting.splice(0, COMMANDS_PER_TRANSACTION));
        const now = clock();
        if (!memory.isAt(latest)) await memory.catchUp(db, now);
        if (isFirst && this.queuePlanner.hasUnbegunPlans(now)) return undefined;
        transaction = new WriteTransaction(db, put, this.dependencies, now);
        const answers = await this.runAll(transaction, jobs);
        return { answers, revision: await transaction.flush() };
      });
      if (result?.revision) memory.commit(result.revision);
      for (const answer of result?.answers ?? []) answer();
      return transaction;
    } catch (error) {
      transaction?.undoLog.rollBackTo(0);
      throw error;
    } finally {
      release?.();
    }
  }

  /** A simulation has no database to lock. */
  private write<T>(work: (db: Db, put: Put, latest: Position) => Promise<T>): Promise<T> {
    const { scratch, memory } = this.dependencies;
    if (!scratch) return this.store.writeFromLatest(work);
    const put: Put = () => Promise.reject(new Error("A simulation stores nothing."));
    return work(this.store.db, put, memory.position);
  }

  private async runAll(
    transaction: WriteTransaction,
    jobs: readonly Job[],
  ): Promise<(() => void)[]> {
    await loadReads(transaction, jobs);
    await doWhatIsDue(transaction, this.queuePlanner.takeDue(transaction.now));
    const postponed: Job[] = [];
    const answers = [(): void => void this.waiting.unshift(...postponed)];
    for (const job of jobs) {
      const { undoLog, hasBacklog: hadBacklog } = transaction;
      const { mark } = undoLog;
      let answer: () => void;
      try {
        answer = await job.run(transaction);
      } catch (error) {
        if (isDatabaseFailure(error)) throw error;
        undoLog.rollBackTo(mark);
        if (error instanceof Postponed) {
          postponed.push(job);
          continue;
        }
        answer = () => job.fail(error);
      }
      if (transaction.memory.queue.lines.hasChanges) await serveQueue(transaction);
      // Whoever frees the tasks finds them all given out when the answer comes.
      const madeBacklog = transaction.hasBacklog && !hadBacklog;
      answers.push(madeBacklog ? () => void this.serve().then(answer, answer) : answer);
    }
    return answers;
  }
}
