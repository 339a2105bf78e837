import { Args, ArgsType, Ctx, Field, ID, Int, Mutation, Resolver } from "type-graphql";
import { DateTimeScalar } from "../../inputs/date-time";
import { outcomeFrom, OutcomeInput } from "../../inputs/outcome";
import { TaskChangesInput } from "../../inputs/task";
import { Refusal } from "../../model/errors";
import { strategies } from "../../routing/families";
import type { StrategyChoice } from "../../routing/plan/plan-context";
import { visibleTask } from "../clerk-access";
import type { Context } from "../context";
import { NeedsRole } from "../guard";
import { answerView, ResolutionType, type ResolutionView } from "../types/resolution";
import { TaskType, taskView, type TaskView } from "../types/task";
import { TaskArgs } from "./tasks";

@ArgsType()
class OfferArgs extends TaskArgs {
  @Field(() => ID, { description: "Who answers. If the offer is not theirs, it is a `CONFLICT`." })
  clerkId!: string;
}

@ArgsType()
class VersionArgs extends TaskArgs {
  @Field(() => Int, {
    nullable: true,
    description: "The task's `version` as you last saw it. If it has another, it is a `CONFLICT`.",
  })
  ifVersion?: number | null;
}

@ArgsType()
class UpdateArgs extends VersionArgs {
  @Field(() => TaskChangesInput, { description: "What to change." })
  changes!: TaskChangesInput;
}

@ArgsType()
class AssignArgs extends VersionArgs {
  @Field(() => ID, { description: "Who gets it, whether or not they are free." })
  clerkId!: string;
}

@ArgsType()
class ReassignArgs extends VersionArgs {
  @Field(() => strategies.Input, {
    nullable: true,
    description: "How to choose the clerk, now and later. The default is the task's own strategy.",
  })
  input?: StrategyChoice | null;

  @Field(() => TaskChangesInput, { nullable: true, description: "What to change first." })
  changes?: TaskChangesInput | null;

  @Field(() => Boolean, {
    description: "Bars whoever has the task or its offer, until someone else has been assigned it.",
  })
  excludeHolder: boolean = false;

  @Field(() => [ID], { nullable: true, description: "More clerks to bar in the same way." })
  exclude?: string[] | null;
}

@ArgsType()
class HoldArgs extends VersionArgs {
  @Field(() => DateTimeScalar, {
    nullable: true,
    description: "When it resumes by itself. The default is never.",
  })
  until?: Date | null;
}

@ArgsType()
class CompleteArgs extends VersionArgs {
  @Field(() => OutcomeInput, { nullable: true, description: "How it went." })
  outcome?: OutcomeInput | null;

  @Field(() => ID, {
    nullable: true,
    description: "Who completes it. If they do not have it, it is a `CONFLICT`.",
  })
  clerkId?: string | null;
}

const GOES_BACK = "It goes to its last holder if they are free, and else by its strategy.";

@Resolver()
export class TaskChangeResolver {
  @Mutation(() => TaskType, {
    description: "Changes an open task. One that waits is routed anew; any other keeps its clerk.",
  })
  @NeedsRole("router")
  async updateTask(
    @Args(() => UpdateArgs) args: UpdateArgs,
    @Ctx() { engine, access }: Context,
  ): Promise<TaskView> {
    return taskView(await engine.updateTask(args.id, args.changes, args, access));
  }

  @Mutation(() => ResolutionType, {
    description: "Gives an open task to the clerk whom a person chose, at once and with no offer.",
  })
  @NeedsRole("router")
  async assignTask(
    @Args(() => AssignArgs) args: AssignArgs,
    @Ctx() { engine, access }: Context,
  ): Promise<ResolutionView> {
    return answerView(await engine.assignTask(args.id, args.clerkId, args, access));
  }

  @Mutation(() => ResolutionType, {
    description: "Takes a task from its holder, and routes it again.",
  })
  @NeedsRole("router")
  async reassignTask(
    @Args(() => ReassignArgs) args: ReassignArgs,
    @Ctx() { engine, access }: Context,
  ): Promise<ResolutionView> {
    return answerView(await engine.reassignTask(args.id, args, access));
  }

  @Mutation(() => TaskType, { description: "Takes an offer, which assigns the task." })
  @NeedsRole("router")
  async acceptTask(
    @Args(() => OfferArgs) { id, clerkId }: OfferArgs,
    @Ctx() { engine, access }: Context,
  ): Promise<TaskView> {
    return taskView(visibleTask(access, await engine.acceptTask(id, clerkId, access)));
  }

  @Mutation(() => TaskType, { description: "Turns an offer down. The task goes on to others." })
  @NeedsRole("router")
  async declineTask(
    @Args(() => OfferArgs) { id, clerkId }: OfferArgs,
    @Ctx() { engine, access }: Context,
  ): Promise<TaskView> {
    return taskView(visibleTask(access, await engine.declineTask(id, clerkId, access)));
  }

  @Mutation(() => TaskType, {
    description: "Sets an open task aside. It then takes no capacity, and is not routed.",
  })
  @NeedsRole("router")
  async holdTask(
    @Args(() => HoldArgs) args: HoldArgs,
    @Ctx() { engine, access }: Context,
  ): Promise<TaskView> {
    return taskView(visibleTask(access, await engine.holdTask(args.id, args, access)));
  }

  @Mutation(() => TaskType, { description: `Ends a task's hold. ${GOES_BACK}` })
  @NeedsRole("router")
  async resumeTask(
    @Args(() => VersionArgs) args: VersionArgs,
    @Ctx() { engine, access }: Context,
  ): Promise<TaskView> {
    return taskView(visibleTask(access, await engine.resumeTask(args.id, args, access)));
  }

  @Mutation(() => TaskType, {
    description: "Ends a task that is assigned or on hold, and frees its capacity.",
  })
  @NeedsRole("router")
  async completeTask(
    @Args(() => CompleteArgs) args: CompleteArgs,
    @Ctx() { engine, access }: Context,
  ): Promise<TaskView> {
    if (args.outcome && access.role === "clerk") {
      throw new Refusal("FORBIDDEN", "An outcome reviews the clerk, so their own key gives none.");
    }
    const outcome = args.outcome && outcomeFrom(args.outcome);
    return taskView(visibleTask(access, await engine.completeTask(args.id, outcome, args, access)));
  }

  @Mutation(() => TaskType, { description: "Withdraws a task that has not been completed." })
  @NeedsRole("router")
  async cancelTask(
    @Args(() => VersionArgs) args: VersionArgs,
    @Ctx() { engine, access }: Context,
  ): Promise<TaskView> {
    return taskView(await engine.cancelTask(args.id, args, access));
  }

  @Mutation(() => TaskType, {
    description: `Opens a completed or cancelled task again. ${GOES_BACK}`,
  })
  @NeedsRole("router")
  async reopenTask(
    @Args(() => VersionArgs) args: VersionArgs,
    @Ctx() { engine, access }: Context,
  ): Promise<TaskView> {
    return taskView(await engine.reopenTask(args.id, args, access));
  }
}
