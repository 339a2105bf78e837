import { Field, InputType } from "type-graphql";
import { quote } from "../model/text/names";
import { pools } from "../model/clerks/pool";
import { topics } from "../model/topics";
import { IsName } from "../inputs/constraints";
import { strategies, type StrategyChoice } from "../routing/families";
import type { Searches } from "../routing/plan/plan";
import { missing, type PlanContext } from "../routing/plan/plan-context";

@InputType({ description: "Parameters of the `sticky` strategy." })
class StickyParams {
  @Field(() => String, {
    nullable: true,
    description:
      "What stays with one clerk, such as a customer. The default is the task's account.",
  })
  @IsName()
  key?: string | null;

  @Field(() => strategies.Input, {
    description: "Decides when no one has had the key, or its clerk is not free.",
  })
  otherwise!: StrategyChoice;
}

@strategies.strategy({
  name: "sticky",
  description: "Whoever last got this key, if they are free.",
  params: StickyParams,
})
export class StickyStrategy {
  async run(params: StickyParams, context: PlanContext): Promise<Searches> {
    const key = params.key ?? context.task.accountId ?? missing("key", "key or account");
    const memo = `sticky:${key}`;
    const sticking = context.passingOn({ stickyMemos: [memo] });
    // The decision reads the holder again under the lock. This one tells the queue whom to watch.
    context.dependOn(topics.memo(memo));
    const holder = await context.lookups.memo(memo);
    const [last, otherwise] = await Promise.all([
      sticking.search({
        among: [pools.clerk(typeof holder === "string" ? holder : "")],
        holderOf: memo,
        person: {
          role: `the last clerk who got the key ${quote(key)}`,
          ifNone: `No one on the roster has the key ${quote(key)}.`,
        },
      }),
      sticking.plan(params.otherwise),
    ]);
    return [...last, ...otherwise];
  }
}
