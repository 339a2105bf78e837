import { Field, InputType, registerEnumType } from "type-graphql";
import { pools } from "../../model/pool";
import { strategies } from "../families";
import { inAnyPool } from "../filters/in-any-pool";
import type { Searches } from "../plan";
import type { PlanContext } from "../plan-context";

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
class AutoParams {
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
  async run({ by }: AutoParams, context: PlanContext): Promise<Searches> {
    const { accountId, skills } = context.task;
    const account = accountId === null ? undefined : await context.account(accountId);
    const department = (await context.inherited("department")) ?? null;
    const country = (await context.inherited("country")) ?? null;
    // An account that is not stored gives no strategy anything to go on.
    const task = { ...context.task, department, country, accountId: account?.id ?? null };

    const required = [
      ...(department === null ? [] : [pools.department(department)]),
      ...skills.map(({ name, minLevel }) => pools.skill(name, minLevel)),
    ];
    const confined = context.passingOn({ tests: required.map((pool) => inAnyPool([pool])) });
    const proposals = await Promise.all(context.candidates(task).map((it) => confined.plan(it)));
    if (proposals.flat().every(({ kind }) => kind === "skip")) {
      return [...proposals.flat(), ...(await confined.planDefault())];
    }
    return by === AutoOrder.COST ? [{ kind: "contest", proposals }] : proposals.flat();
  }
}
