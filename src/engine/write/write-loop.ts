import { setImmediate as nextTick } from "node:timers/promises";
import { isDatabaseFailure, isUnavailable, Refusal } from "../../model/errors";
import { LIMITS } from "../../model/limits";
import { Mutex } from "../../model/mutex";
import type { Store } from "../../store/store";
import { LimitError } from "../../kit";
import { doWhatIsDue, serveQueue } from "./serve-queue";
import { Turn, type Workbench } from "./transaction";

const COMMANDS_PER_TURN = 1000;
const GATHER_ROUNDS = 4;

/** Work for the write lock. It may be refused by throwing, which undoes it and spares the others. */
export interface Command<T> {
  /** Rows that it will read. A turn loads them for all its commands at once. */
  readonly reads?: { readonly [Table in "tasks" | "memos" | "keys"]?: readonly string[] };
  run(turn: Turn): T | Promise<T>;
}

interface Job {
  readonly reads: Command<unknown>["reads"];
  /** Runs the command, and gives the function that answers its caller. */
  run(turn: Turn): Promise<() => void>;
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
  private isClosed = false;

  constructor(
    private readonly store: Store,
    private readonly bench: Workbench,
    private readonly clock: () => number,
    private readonly onCommit: (turn: Turn) => void,
  ) {}

  submit<T>(command: Command<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.isClosed) throw new Refusal("UNAVAILABLE", "The server is shutting down.");
      const max = LIMITS.waitingWrites;
      if (this.waiting.length >= max) {
        const message = `The limit of ${max} requests waiting to write is reached. Try again soon.`;
        throw new LimitError("waitingWrites", max, message);
      }
      const run = async (turn: Turn): Promise<() => void> => {
        const result = await command.run(turn);
        return () => resolve(result);
      };
      this.waiting.push({ reads: command.reads, run, fail: reject });
      this.running ??= this.drain();
    });
  }

  /** Refuses new commands, and waits for those accepted. */
  async close(): Promise<void> {
    this.isClosed = true;
    await this.running;
  }

  private async drain(): Promise<void> {
    let hasFollowUp = false;
    while (this.waiting.length > 0 || hasFollowUp) {
      await this.gather();
      const isCommitted = await this.takeTurn();
      hasFollowUp = isCommitted && !this.isClosed && this.bench.memory.backlog.hasWork;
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

  private async takeTurn(): Promise<boolean> {
    const { memory, replanner } = this.bench;
    let jobs: Job[] | undefined;
    let turn: Turn | undefined;
    let release: (() => void) | undefined;
    try {
      await replanner.planWaiting(this.clock());
      const { answers, revision } = await this.store.writeFromLatest(async (db, put, latest) => {
        release = await this.memoryLock.acquire();
        jobs = this.waiting.splice(0, COMMANDS_PER_TURN);
        const now = this.clock();
        if (!memory.isAt(latest)) await memory.catchUp(db, now);
        turn = new Turn(db, put, this.bench, now);
        return { answers: await runAll(turn, jobs), revision: await turn.flush() };
      });
      if (revision) memory.commit(revision);
      for (const answer of answers) answer();
    } catch (error) {
      turn?.journal.rollBackTo(0);
      // Those still waiting would each sit out the same time-out, one turn after another.
      const failed = [
        ...(jobs ?? []),
        ...(isUnavailable(error) || !jobs ? this.waiting.splice(0) : []),
      ];
      for (const job of failed) job.fail(error);
      if (failed.length === 0) this.bench.onError(error);
      return false;
    } finally {
      release?.();
    }
    try {
      if (turn) this.onCommit(turn);
    } catch (error) {
      this.bench.onError(error);
    }
    return true;
  }
}

async function runAll(turn: Turn, jobs: readonly Job[]): Promise<(() => void)[]> {
  for (const table of ["tasks", "memos", "keys"] as const) {
    await turn[table].load(jobs.flatMap(({ reads }) => reads?.[table] ?? []));
  }
  await doWhatIsDue(turn);
  const answers: (() => void)[] = [];
  for (const job of jobs) {
    const { mark } = turn.journal;
    try {
      answers.push(await job.run(turn));
    } catch (error) {
      if (isDatabaseFailure(error)) throw error;
      turn.journal.rollBackTo(mark);
      answers.push(() => job.fail(error));
    }
    if (turn.memory.backlog.hasWork) await serveQueue(turn);
  }
  return answers;
}
