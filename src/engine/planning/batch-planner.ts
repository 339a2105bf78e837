import type { Plan } from "../../routing/plan/plan";
import { type BatchItem } from "../commands/tasks/batch";
import { newRequest } from "../commands/tasks/new-task";
import type { BatchRequest, Caller } from "../requests";
import { planOf, type RequestPlanner, settled } from "./request-planner";
import { SharedPlans } from "./shared-plans";

/** Plans a batch. Its tasks share their look-ups and their instant, so each thing is loaded once. */
export function planBatch(
  planner: RequestPlanner,
  { input, tasks }: BatchRequest,
  caller: Caller,
): Promise<BatchItem[]> {
  const [json, now] = [input.toJSON(), planner.clock()];
  const requests = tasks.map((task) => newRequest(json, task, { profile: caller.profile, now }));
  const shared = { ...caller, lookups: caller.lookups ?? planner.newLookups() };
  const plans = new SharedPlans();
  return Promise.all(
    requests.map(async (request) => {
      const dated = planner.requestFor(request, shared);
      let hasOwnPlan = false;
      const own = async (): Promise<Plan> => {
        hasOwnPlan = true;
        return planOf(await planner.plan(input, dated));
      };
      // A plug-in's test may read more of its task later on, so each task needs its own.
      const plan = plans
        .planFor(request, own)
        .then((it) => (it.plugins.length === 0 || hasOwnPlan ? it : own()));
      return { request, planned: await settled(plan) };
    }),
  );
}
