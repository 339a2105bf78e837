import type { Task } from "../../model/tasks/task";
import type { Plan } from "../../routing/plan/plan";
import type { PlanRequest } from "../../routing/plan/plan-draft";
import { sizeOfPlan } from "../queue/sizes";
import { inputKeyOf } from "../queue/task-kind";
import { type RequestPlanner, subjectOf } from "./request-planner";
import { SharedPlans } from "./shared-plans";

/** A plan in the making. */
export interface PendingPlan {
  readonly plan: Promise<Plan>;
  /** Resolves if the task's input comes to a plug-in, which may take long. */
  readonly reachedPlugin: Promise<void>;
}

interface InputGroup {
  readonly plans: SharedPlans;
  readonly reachedPlugin: Promise<void>;
  readonly beforePlugin: () => Promise<void>;
}

/** Plans stored tasks as of one moment. They share their look-ups, and each kind is planned once. */
export class PlanningRound {
  /** The heap that its plans take, all of which it holds on to. */
  bytes = 0;
  largestPlanBytes = 0;
  private readonly groups = new Map<string, InputGroup>();
  private first: PlanRequest | undefined;

  constructor(
    private readonly planner: RequestPlanner,
    private readonly now: number,
    /** Resolves when this process does not hold the write lock. */
    private readonly untilUnlocked: () => Promise<void>,
  ) {}

  begin(task: Task): PendingPlan {
    const { plans, reachedPlugin, beforePlugin } = this.groupOf(task);
    const subject = subjectOf(task, this.now);
    // The look-ups are cached, so all plans are dated from before the first of them.
    const request = (this.first ??= this.planner.requestFor(subject, {}));
    const plan = plans.planFor(subject, async () => {
      const made = await this.planner.planStored(task, { ...request, subject, beforePlugin });
      const bytes = sizeOfPlan(made);
      this.bytes += bytes;
      this.largestPlanBytes = Math.max(this.largestPlanBytes, bytes);
      return made;
    });
    return { plan, reachedPlugin };
  }

  private groupOf({ input, profile }: Task): InputGroup {
    const key = inputKeyOf(input, profile);
    let group = this.groups.get(key);
    if (!group) {
      let reach: () => void;
      const reachedPlugin = new Promise<void>((resolve) => (reach = resolve));
      const beforePlugin = (): Promise<void> => {
        reach();
        return this.untilUnlocked();
      };
      this.groups.set(key, (group = { plans: new SharedPlans(), reachedPlugin, beforePlugin }));
    }
    return group;
  }
}
