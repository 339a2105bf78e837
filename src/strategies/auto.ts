import { Field, InputType, registerEnumType } from "type-graphql";
import {
  inAnyPool,
  type PlanContext,
  pools,
  quote,
  type Searches,
  SearchParams,
  strategies,
} from "../routing/plugin-api";

enum AutoOrder {
  PRIORITY = "PRIORITY",
  COST = "COST",
}

registerEnumType(AutoOrder, {
  name: "AutoOrder",
  description: "How `auto` chooses among the strategies that can handle a task.",
  valuesConfig: {
    PRIORITY: { description: "The first with a free clerk, from the highest priority down." },
    COST: { description: "The one whose clerk has the lowest load." },
  },
});

@InputType({ description: "Parameters of the `auto` strategy." })
class AutoParams extends SearchParams {
  @Field(() => AutoOrder, { description: "How to choose among the strategies that apply." })
  by: AutoOrder = AutoOrder.PRIORITY;
}

@strategies.strategy({
  name: "auto",
  description:
    "Every strategy that can handle the task, within the task's department and skills. If none can: the policy `default`, else anyone.",
  params: AutoParams,
})
export class AutoStrategy {
  async run({ by, where, pick }: AutoParams, context: PlanContext): Promise<Searches> {
    const { accountId, skills } = context.task;
    const account = accountId === null ? undefined : await context.account(accountId);
    const department = (await context.inherited("department")) ?? null;
    const country = (await context.inherited("country")) ?? null;

    const tests = skills.map(({ name, minLevel }) => inAnyPool([pools.skill(name, minLevel)]));
    if (department !== null) {
      // A department that only the account supplies does not shut out that account's own owner.
      const ownerId = context.task.department === null ? account?.ownerId : null;
      const pool = pools.department(department);
      const allowed = ownerId ? [pool, pools.clerk(ownerId)] : [pool];
      tests.unshift({ ...inAnyPool(allowed), outsiders: pool.outsiders });
    }
    if (where) tests.push(...(await Promise.all(where.map((it) => context.filter(it)))));
    const isUnknown = accountId !== null && !account;
    const reason = isUnknown ? `There is no account ${quote(accountId)}.` : undefined;
    const confined = context.with({ tests, pick, reason });

    // An account that is not stored gives no strategy anything to go on.
    const applicable = context.applicable({ department, country, accountId: account?.id ?? null });
    const proposals = await Promise.all(applicable.map((it) => confined.plan(it)));
    const searches = proposals.flat();
    if (searches.every(({ kind }) => kind === "skip")) {
      const fallback = await confined.planDefault("The task gives no strategy anything to go on");
      return [...searches, ...fallback];
    }
    return by === AutoOrder.COST ? context.leastLoadedOf(proposals) : searches;
  }
}
