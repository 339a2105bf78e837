import { setTimeout as delay } from "node:timers/promises";
import { ignore } from "../../model/errors";
import type { Task } from "../../model/tasks/task";
import type { Plan } from "../../routing/plan/plan";
import type { StrategyChoice } from "../../routing/plan/plan-context";
import type { EngineDependencies } from "../dependencies";
import type { PlanningRound } from "../planning/planning-round";
import type { QueuePlanner } from "../planning/queue-planner";
import { planOf, type RequestPlanner, subjectOf } from "../planning/request-planner";
import { PlansNeeded, TaskPlans } from "../planning/task-plans";
import type { Caller } from "../requests";
import type { Command, WriteLoop } from "./write-loop";

/** How long a caller waits for plug-ins to plan the waiting tasks that their change concerns. */
const PLUGIN_GRACE_MS = 250;

const grace = (): Promise<undefined> => delay(PLUGIN_GRACE_MS, undefined, { ref: false });

export interface PlanningOptions {
  /** The caller's strategy, for a task that is to be routed by it. */
  readonly input?: StrategyChoice | null;
  /** Does not wait for a slow plug-in, as a clerk who is leaving would get tasks meanwhile. */
  readonly isUrgent?: boolean;
}

/** Takes commands through the write loop, and does the planning that comes before and after. */
export class CommandRunner {
  constructor(
    private readonly loop: WriteLoop,
    private readonly planner: RequestPlanner,
    private readonly queuePlanner: QueuePlanner,
    private readonly newRound: () => PlanningRound,
    private readonly dependencies: EngineDependencies,
  ) {}

  /** A change that outdates plans helps waiting tasks only in the next commit, so this awaits that too. */
  async run<T>(command: Command<T>, caller: Caller): Promise<T> {
    const result = await this.loop.submit(command, caller);
    // The command itself is stored, so a failure here is not its caller's.
    if (this.dependencies.memory.queue.needsPlans) await this.followUp().catch(ignore);
    return result;
  }

  /**
   * Runs a command that routes stored tasks again. Only under the lock can it tell which, so it
   * names them and is undone; they are planned, and it is run again.
   */
  async runWithPlans<T>(
    commandWith: (plans: TaskPlans) => Command<T>,
    caller: Caller,
    options: PlanningOptions = {},
  ): Promise<T> {
    const plans = new TaskPlans(this.dependencies.memory.keepQueue || Boolean(options.input));
    const command = commandWith(plans);
    for (;;) {
      try {
        return await this.run(command, caller);
      } catch (error) {
        if (!(error instanceof PlansNeeded)) throw error;
        await this.plan(error.tasks, plans, caller, options);
      }
    }
  }

  private async plan(
    tasks: readonly Task[],
    plans: TaskPlans,
    caller: Caller,
    { input, isUrgent }: PlanningOptions,
  ): Promise<void> {
    const round = this.newRound();
    const planning = tasks.map(async (task) => {
      if (input && this.dependencies.strategies.areSame(task.input, input.toJSON())) {
        return plans.add(task, await this.planBy(input, task, caller));
      }
      const { plan, reachedPlugin } = round.begin(task);
      // A strategy that is being replaced may be the one whose plug-in hangs.
      const mayWait = !isUrgent && !input;
      const made = await Promise.race(mayWait ? [plan] : [plan, reachedPlugin.then(grace)]);
      if (made) plans.add(task, made);
      else plans.stopAsking();
    });
    await Promise.all(planning);
  }

  private async planBy(input: StrategyChoice, task: Task, caller: Caller): Promise<Plan> {
    const request = this.planner.requestFor(subjectOf(task, this.dependencies.clock()), caller);
    return planOf(await this.planner.plan(input, request));
  }

  private async followUp(): Promise<void> {
    const { queuePlanner, loop } = this;
    await loop.serve();
    let isLate = false;
    let deadline: Promise<unknown> | undefined;
    while (!isLate && (queuePlanner.isBusy || this.dependencies.memory.queue.hasWork)) {
      deadline ??= grace().then(() => (isLate = true));
      await Promise.race([queuePlanner.idle(), deadline]);
      await loop.serve();
    }
  }
}
