import {
  Args,
  ArgsType,
  Ctx,
  Field,
  ID,
  Mutation,
  Query,
  registerEnumType,
  Resolver,
} from "type-graphql";
import { BatchMode } from "../../engine/requests";
import { IsName } from "../../inputs/constraints";
import { strategies } from "../../routing/families";
import type { StrategyChoice } from "../../routing/plan/plan-context";
import type { Context } from "../context";
import { NeedsRole } from "../guard";
import { TaskInput } from "../../inputs/task";
import { DateTimeScalar } from "../../inputs/date-time";
import { DecisionType } from "../types/decision";
import { answerView, ResolutionType, type ResolutionView } from "../types/resolution";

registerEnumType(BatchMode, {
  name: "BatchMode",
  description: "How the tasks of a batch share the free clerks.",
  valuesConfig: {
    OPTIMAL: {
      description: "Together, so that an early task does not take a later one's only clerk.",
    },
    IN_ORDER: { description: "One by one, as separate calls of `resolve` would." },
  },
});

@ArgsType()
class StrategyArgs {
  @Field(() => strategies.Input, { description: "How to choose the clerk." })
  input!: StrategyChoice;
}

@ArgsType()
class ResolveArgs extends StrategyArgs {
  @Field(() => TaskInput, {
    nullable: true,
    description: "Stored, and holds capacity until it ends. Without it, no capacity is held.",
  })
  task?: TaskInput | null;

  @Field(() => String, {
    nullable: true,
    description: "The same key again returns the stored answer, or `CONFLICT` if the rest differs.",
  })
  @IsName()
  idempotencyKey?: string | null;

  @Field(() => ID, {
    nullable: true,
    description: "Gives the task to this clerk, as `assignTask` does. It keeps `input` for later.",
  })
  @IsName()
  assignTo?: string | null;
}

@ArgsType()
class BatchArgs extends StrategyArgs {
  @Field(() => [TaskInput], { description: "The tasks. Those that get no clerk are queued." })
  tasks!: TaskInput[];

  @Field(() => BatchMode, { description: "How the tasks share the free clerks." })
  mode: BatchMode = BatchMode.OPTIMAL;
}

@ArgsType()
class PreviewArgs extends StrategyArgs {
  @Field(() => TaskInput, { nullable: true, description: "The task to decide for." })
  task?: TaskInput | null;

  @Field(() => DateTimeScalar, {
    nullable: true,
    description:
      "The instant at which to read shifts, absences and intake limits. The default is now.",
  })
  at?: Date | null;
}

@Resolver()
export class RoutingResolver {
  @Query(() => DecisionType, { description: "Says whom `resolve` would choose, and why." })
  async preview(
    @Args(() => PreviewArgs) { input, task, at }: PreviewArgs,
    @Ctx() { engine, queryCaller }: Context,
  ): Promise<DecisionType> {
    const request = { input, task, at: at?.getTime() };
    const { decision, clerk } = await engine.preview(request, queryCaller());
    return { ...decision, clerk };
  }

  @Mutation(() => ResolutionType, {
    description: "Chooses a clerk and records why. Finding no one is a result, not an error.",
  })
  @NeedsRole("router")
  async resolve(
    @Args(() => ResolveArgs) request: ResolveArgs,
    @Ctx() { engine, access, pacer }: Context,
  ): Promise<ResolutionView> {
    return answerView(await engine.resolve(request, { ...access, pacer }));
  }

  @Mutation(() => [ResolutionType], {
    description: "Routes many tasks in one transaction. The results are in the order of `tasks`.",
  })
  @NeedsRole("router")
  async resolveBatch(
    @Args(() => BatchArgs) request: BatchArgs,
    @Ctx() { engine, access, pacer }: Context,
  ): Promise<ResolutionView[]> {
    return (await engine.resolveBatch(request, { ...access, pacer })).map(answerView);
  }
}
