import type { Plan } from "../../routing/plan/plan";
import { allSteps } from "../../routing/plan/steps";
import type { BatchItem } from "../commands/tasks/batch";
import { newRequest, type NewRequest } from "../commands/tasks/new-task";
import type { HeapBudget } from "../queue/heap-budget";
import { sizeOfPlan } from "../queue/sizes";
import type { BatchRequest, Caller } from "../requests";
import { type RequestPlanner, settled } from "./request-planner";
import { SharedPlans } from "./shared-plans";

/** So many tasks are planned side by side, or all of them if their plans turn out to be small. */
const SIDE_BY_SIDE = 100;
const SMALL_PLAN = 10;

/** Plans a batch. Its tasks share their look-ups and their instant, so each thing is loaded once. */
export async function planBatch(
  planner: RequestPlanner,
  budget: HeapBudget,
  { input, tasks }: BatchRequest,
  caller: Caller,
): Promise<BatchItem[]> {
  const [json, now] = [input.toJSON(), planner.clock()];
  const requests = tasks.map((task) => newRequest(json, task, { profile: caller.profile, now }));
  // The look-ups are cached, so all plans are dated from before the first of them.
  const shared = requests[0] && planner.requestFor(requests[0], caller);
  if (!shared) return [];

  const plans = new SharedPlans();
  let bytes = 0;
  const planFor = async (subject: NewRequest): Promise<Plan> => {
    const own = async (): Promise<Plan> => {
      const made = await planner.planAll(input, { ...shared, subject });
      bytes += sizeOfPlan(made);
      return made;
    };
    const plan = await plans.planFor(subject, own);
    // A plug-in's test may read more of its task later on, so each task needs its own.
    return plan.plugins.length === 0 || plan.reads.subject.facts === subject.facts ? plan : own();
  };
  const items: BatchItem[] = [];
  while (items.length < requests.length) {
    const areSmall = items.length > 0 && items.every(hasSmallPlan);
    const next = requests.slice(items.length, areSmall ? undefined : items.length + SIDE_BY_SIDE);
    const planning = next.map(async (request) => ({
      request,
      planned: await settled(planFor(request)),
    }));
    items.push(...(await Promise.all(planning)));
    budget.checkBatch(bytes);
  }
  return items;
}

function hasSmallPlan({ planned }: BatchItem): boolean {
  return planned.status === "rejected" || allSteps(planned.value.searches).length < SMALL_PLAN;
}
