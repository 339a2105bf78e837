import { Args, ArgsType, Ctx, Field, ID, Query, Resolver } from "type-graphql";
import { TaskStatus } from "../../model/tasks/task";
import { listedClerk, maySee } from "../clerk-access";
import type { Context } from "../context";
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
export class TaskArgs {
  @Field(() => ID, { description: "The task's id." })
  id!: string;
}

@Resolver()
export class TaskResolver {
  @Query(() => TaskType, { nullable: true, description: "One task, or null if there is none." })
  async task(
    @Args(() => TaskArgs) { id }: TaskArgs,
    @Ctx() { load, access }: Context,
  ): Promise<TaskView | undefined> {
    const task = await loadTask(load, id);
    return task && maySee(access, task.clerkId) ? task : undefined;
  }

  @Query(() => TaskConnection, { description: "Tasks, oldest first." })
  tasks(
    @Args(() => TasksArgs) args: TasksArgs,
    @Ctx() { engine, access }: Context,
  ): Promise<Connection<TaskView>> {
    const filter = { ...args, clerkId: listedClerk(access, args.clerkId) };
    return pager.connection(args, async (request) => {
      const page = await engine.records.taskPage(filter, request);
      return { ...page, items: page.items.map(taskView) };
    });
  }
}
