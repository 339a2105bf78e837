import { Args, ArgsType, Ctx, Field, ID, Mutation, Query, Resolver } from "type-graphql";
import { TaskStatus } from "../../model/tasks/task";
import { taskPage } from "../../store/queries/history";
import type { Context } from "../context";
import { NeedsRole } from "../guard";
import { outcomeFrom, OutcomeInput } from "../../inputs/outcome";
import { pagerByNumber } from "../paging";
import { type Connection, connectionType } from "../types/connection";
import { loadTask, TaskType, taskView, type TaskView } from "../types/task";

const TaskConnection = connectionType("Task", TaskType);
const pager = pagerByNumber("tasks", (task: TaskView) => task.number);

@ArgsType()
class TasksArgs extends pager.Args {
  @Field(() => TaskStatus, { nullable: true, description: "Only tasks with this status." })
  status?: TaskStatus | null;

  @Field(() => ID, { nullable: true, description: "Only tasks whose `clerk` has this id." })
  clerkId?: string | null;
}

@ArgsType()
class TaskArgs {
  @Field(() => ID, { description: "The task's id." })
  id!: string;
}

@ArgsType()
class OfferArgs extends TaskArgs {
  @Field(() => ID, { description: "Who answers. If the offer is not theirs, it is a `CONFLICT`." })
  clerkId!: string;
}

@ArgsType()
class CompleteArgs extends TaskArgs {
  @Field(() => OutcomeInput, { nullable: true, description: "How it went." })
  outcome?: OutcomeInput | null;
}

@Resolver()
export class TaskResolver {
  @Query(() => TaskType, { nullable: true, description: "One task, or null if there is none." })
  task(
    @Args(() => TaskArgs) { id }: TaskArgs,
    @Ctx() { load }: Context,
  ): Promise<TaskView | undefined> {
    return loadTask(load, id);
  }

  @Query(() => TaskConnection, { description: "Tasks, oldest first." })
  tasks(
    @Args(() => TasksArgs) args: TasksArgs,
    @Ctx() { engine }: Context,
  ): Promise<Connection<TaskView>> {
    return pager.connection(args, async (request) => {
      const page = await taskPage(engine.store.scanDb, args, request);
      return { ...page, items: page.items.map(taskView) };
    });
  }

  @Mutation(() => TaskType, { description: "Takes an offer, which assigns the task." })
  @NeedsRole("router")
  async acceptTask(
    @Args(() => OfferArgs) { id, clerkId }: OfferArgs,
    @Ctx() { engine }: Context,
  ): Promise<TaskView> {
    return taskView(await engine.acceptTask(id, clerkId));
  }

  @Mutation(() => TaskType, { description: "Turns an offer down. The task goes on to others." })
  @NeedsRole("router")
  async declineTask(
    @Args(() => OfferArgs) { id, clerkId }: OfferArgs,
    @Ctx() { engine }: Context,
  ): Promise<TaskView> {
    return taskView(await engine.declineTask(id, clerkId));
  }

  @Mutation(() => TaskType, { description: "Ends an assigned task and frees its capacity." })
  @NeedsRole("router")
  async completeTask(
    @Args(() => CompleteArgs) { id, outcome }: CompleteArgs,
    @Ctx() { engine }: Context,
  ): Promise<TaskView> {
    return taskView(await engine.completeTask(id, outcome && outcomeFrom(outcome)));
  }

  @Mutation(() => TaskType, { description: "Withdraws a task that has not been completed." })
  @NeedsRole("router")
  async cancelTask(
    @Args(() => TaskArgs) { id }: TaskArgs,
    @Ctx() { engine }: Context,
  ): Promise<TaskView> {
    return taskView(await engine.cancelTask(id));
  }
}
