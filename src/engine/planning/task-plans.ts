import type { Task } from "../../model/tasks/task";
import type { Plan } from "../../routing/plan/plan";
import { inputKeyOf } from "../queue/task-kind";

/** A command goes on without a plan if its tasks have changed under it this often. */
const MOST_ATTEMPTS = 5;

/** Undoes a command that lacks plans. They are made with no lock held, and it is run again. */
export class PlansNeeded extends Error {
  constructor(readonly tasks: readonly Task[]) {
    super("A command needs plans.");
  }
}

/** The plans that have been made for one command, which routes stored tasks again. */
export class TaskPlans {
  private readonly plans = new Map<string, Plan>();
  private attempts = 0;

  /** With `mayAsk` false, tasks are left for a server to plan. */
  constructor(private mayAsk: boolean) {}

  /** Each task's plan. Throws {@link PlansNeeded} if any has none for its present facts and input. */
  require(tasks: readonly Task[]): (Plan | undefined)[] {
    const plans = tasks.map((task) => this.plans.get(keyOf(task)));
    const lacking = tasks.filter((_, at) => !plans[at]);
    if (lacking.length > 0 && this.mayAsk && ++this.attempts < MOST_ATTEMPTS) {
      throw new PlansNeeded(lacking);
    }
    return plans;
  }

  /** From now on, the command goes ahead with the plans that there are. */
  stopAsking(): void {
    this.mayAsk = false;
  }

  add(task: Task, plan: Plan): void {
    this.plans.set(keyOf(task), plan);
  }
}

function keyOf({ id, facts, input, profile }: Task): string {
  return JSON.stringify([id, facts, inputKeyOf(input, profile)]);
}
