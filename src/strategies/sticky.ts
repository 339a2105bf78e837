import { Field, InputType } from "type-graphql";
import {
  type Assignment,
  IsName,
  missing,
  type PlanContext,
  quote,
  type Searches,
  strategies,
  type StrategyChoice,
} from "../routing/plugin-api";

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
  description: "Whoever was last assigned a task with this key, if they are free.",
  params: StickyParams,
})
export class StickyStrategy {
  async run(params: StickyParams, context: PlanContext): Promise<Searches> {
    const key = params.key ?? context.task.accountId ?? missing("key", "key or account");
    const sticking = context.with({ stateKey: key });
    const [last, otherwise] = await Promise.all([
      sticking.search({
        among: [context.clerkInState(key)],
        person: {
          role: `the last clerk who got the key ${quote(key)}`,
          ifNone: `No one on the roster has the key ${quote(key)}.`,
        },
      }),
      sticking.plan(params.otherwise),
    ]);
    return [...last, ...otherwise];
  }

  onAssigned({ clerkId }: Assignment): string {
    return clerkId;
  }
}
