import { hash } from "node:crypto";
import { SortedSet } from "../../engine/queue/sorted-set";
import { Scratch } from "../../engine/state/scratch";
import { patchAccount } from "../../model/account";
import { Engine } from "../../engine/engine";
import { messageOf, Refusal, StartupError } from "../../model/errors";
import { factsOf } from "../../model/tasks/facts";
import type { Resolution } from "../../model/tasks/resolution";
import { strategies } from "../../routing/families";
import type { StrategyChoice } from "../../routing/plan/plan-context";
import { quote } from "../../model/text/names";
import { InputError, type Kit, type StrategySource } from "../../kit";
import type { History } from "../history/history";
import { horizonOf } from "./horizon";
import type { PastTask } from "../history/past-tasks";

export interface Placement {
  readonly task: PastTask;
  /** The task's place in the history. */
  readonly index: number;
  readonly clerkId: string;
  readonly at: number;
  /** The branch names down to the one that decided. */
  readonly path: readonly string[];
}

export interface UnplacedTask {
  readonly task: PastTask;
  readonly reason: string;
  /** A task to which the strategy does not apply is refused, and never joins the queue. */
  readonly wasQueued: boolean;
}

/** What became of each task under one strategy. */
export interface ReplayResult {
  /** In the order in which they were made. */
  readonly placements: readonly Placement[];
  readonly unplaced: readonly UnplacedTask[];
  /**
   * For each task of the history: its own, else its account's, else the first that the strategy
   * searches. Null for a task that was refused.
   */
  readonly departments: readonly (string | null)[];
}

/**
 * Sends a history through an engine of its own, in memory and on a virtual clock. Without
 * `input`, each task is routed by its stored strategy.
 */
export async function replay(
  history: History,
  input: StrategyChoice | null,
  plugins: readonly StrategySource[] = [],
): Promise<ReplayResult> {
  const run = new Replay(history);
  const engine = await Engine.open({
    db: ":memory:",
    upkeep: "manual",
    scratch: new Scratch(
      history.accounts.map((it) => patchAccount(undefined, it)),
      history.policies ?? [],
    ),
    plugins,
    clock: () => run.now,
    random: repeatableRandom(),
    onResolution: (resolution) => run.resolutions.push(resolution),
    onError: (error) => run.failures.push(error),
  });
  try {
    return await run.on(engine, inputsOf(history, input, engine.strategies.kit));
  } catch (error) {
    // A comparison with a broken plug-in would mislead, and its author needs to see the cause.
    if (!(error instanceof Refusal && error.code === "PLUGIN_FAILED")) throw error;
    const cause = `: ${messageOf(error.cause)}`;
    const message = error.message.replace(/; the server's log.*/, () => cause);
    throw new StartupError(`Stopped at ${new Date(run.now).toISOString()}. ${message}`);
  } finally {
    await engine.close();
  }
}

/** Each task's strategy. */
function inputsOf({ tasks }: History, input: StrategyChoice | null, kit: Kit): StrategyChoice[] {
  const checked = new Map<unknown, StrategyChoice>();
  return tasks.map(({ id, storedInput }) => {
    try {
      const choice = input ?? checked.get(storedInput) ?? kit.check(strategies.Input, storedInput);
      checked.set(storedInput, choice);
      return choice;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new StartupError(
        `The strategy of task ${quote(id ?? "")} cannot be used. If it is a plug-in's, add --plugin.\n${error.message}`,
      );
    }
  });
}

/** Gives the same numbers in every run. */
export function repeatableRandom(): () => number {
  let draws = 0;
  return () => hash("sha256", String(draws++), "buffer").readUInt32BE() / 2 ** 32;
}

/** A task that a clerk is working on. */
interface Work {
  readonly id: string;
  readonly endsAt: number;
  /** Of two that end together, the one that began first ends first. */
  readonly order: number;
}

/** Plays the callers and the clerks. The engine knows each task by its place in the history. */
class Replay {
  now: number;
  /** What the engine has reported and the replay has not yet acted on. */
  readonly resolutions: Resolution[] = [];
  readonly failures: unknown[] = [];
  private readonly placements: Placement[] = [];
  private readonly refused: UnplacedTask[] = [];
  private readonly waiting = new Map<string, PastTask>();
  private readonly departments: (string | null)[] = [];
  private readonly work = new SortedSet<Work>((a, b) => a.endsAt - b.endsAt || a.order - b.order);
  private lastActivity: number;

  constructor(private readonly history: History) {
    this.now = this.lastActivity = history.tasks[0]?.createdAt ?? 0;
  }

  /** At one instant, timers come first, then completions, then arrivals. */
  async on(engine: Engine, inputs: readonly StrategyChoice[]): Promise<ReplayResult> {
    const { clerks, tasks } = this.history;
    await engine.upsertClerks(clerks);
    const horizon = horizonOf(
      this.history,
      [...new Set(inputs)].map((it) => it.toJSON()),
    );
    for (let arrived = 0; arrived < tasks.length || this.waiting.size > 0;) {
      const arrival = tasks[arrived];
      const input = inputs[arrived];
      const work = this.work.first;
      const next = Math.min(arrival?.createdAt ?? Infinity, work?.endsAt ?? Infinity);
      const timer = this.waiting.size > 0 ? engine.nextDueTime() : Infinity;
      if (next === Infinity && timer > horizon(this.lastActivity)) break;
      this.now = Math.min(next, timer);
      if (timer <= next) await engine.settle();
      else if (work?.endsAt === next) await this.complete(engine, work);
      else if (arrival && input) await this.submit(engine, arrival, input, String(arrived++));
      if (this.resolutions.length > 0) await this.startAssignedWork(engine);
      if (this.failures.length > 0) throw this.failures[0];
    }
    const unplaced = [...this.refused, ...(await this.explainWaiting(engine))];
    return { placements: this.placements, unplaced, departments: this.departments };
  }

  private complete(engine: Engine, work: Work): Promise<unknown> {
    this.lastActivity = this.now;
    this.work.delete(work);
    return engine.completeTask(work.id);
  }

  private async submit(
    engine: Engine,
    task: PastTask,
    input: StrategyChoice,
    id: string,
  ): Promise<void> {
    this.lastActivity = this.now;
    try {
      const { task: stored } = await engine.resolve({
        input,
        task: Object.assign(factsOf(task), { id }),
      });
      this.departments.push(stored?.effectiveDepartment ?? null);
      this.waiting.set(id, task);
    } catch (error) {
      this.departments.push(null);
      this.refused.push({ task, reason: whyRefused(error), wasQueued: false });
    }
  }

  /** Lets clerks start on what they were given. */
  private async startAssignedWork(engine: Engine): Promise<void> {
    while (this.resolutions.length > 0) {
      for (const { taskId, clerkId, path } of this.resolutions.splice(0)) {
        const task = taskId === null ? undefined : this.waiting.get(taskId);
        if (!task || taskId === null || clerkId === null) continue;
        this.waiting.delete(taskId);
        const at = this.now;
        const order = this.placements.push({ task, index: Number(taskId), clerkId, path, at });
        this.work.add({ id: taskId, endsAt: at + Math.round(task.handlingSeconds * 1000), order });
        if (task.acceptWithinSeconds) await engine.acceptTask(taskId, clerkId);
      }
    }
  }

  private async explainWaiting(engine: Engine): Promise<UnplacedTask[]> {
    const ids = [...this.waiting.keys()];
    const withShifts = await engine.explainWaiting(ids);
    // Every shift has had its chance, so "off shift" would only hide a lasting cause.
    await engine.upsertClerks(this.history.clerks.map(({ id }) => ({ id, shifts: null })));
    const withoutShifts = await engine.explainWaiting(ids);
    return Array.from(this.waiting, ([id, task]) => {
      const decision = withoutShifts.get(id) ?? withShifts.get(id);
      const summary = decision?.explanation.summary ?? "No one took it.";
      return { task, reason: summary.replace(/^No one can take it\. /, ""), wasQueued: true };
    });
  }
}

/** Throws `error` again unless it says that the strategy does not apply to a task. */
function whyRefused(error: unknown): string {
  if (error instanceof InputError) return error.issues.map(({ message }) => message).join(" ");
  if (error instanceof Refusal && error.code === "NOT_FOUND") return error.message;
  throw error;
}
