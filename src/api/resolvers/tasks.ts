import { Args, ArgsType, Ctx, Field, ID, Query, Resolver } from "type-graphql";
import { IsName } from "../../inputs/constraints";
import { DateTimeScalar } from "../../inputs/date-time";
import { timeOf } from "../../model/tasks/facts";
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

  @Field(() => String, {
    nullable: true,
    description: "Only tasks with this `effectiveDepartment`, in any letter case.",
  })
  @IsName()
  department?: string | null;

  @Field(() => String, {
    nullable: true,
    description:
      "Only tasks with this text in their id or title, in any letter case. No character is a wildcard.",
  })
  search?: string | null;

  @Field(() => DateTimeScalar, { nullable: true, description: "Only tasks created then or later." })
  createdFrom?: Date | null;

  @Field(() => DateTimeScalar, { nullable: true, description: "Only tasks created before then." })
  createdTo?: Date | null;

  @Field(() => Boolean, { description: "Begins with the task that came last." })
  newestFirst: boolean = false;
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

  @Query(() => TaskConnection, { description: "Tasks, in the order in which they came." })
  tasks(
    @Args(() => TasksArgs) args: TasksArgs,
    @Ctx() { engine, access, signal }: Context,
  ): Promise<Connection<TaskView>> {
    const [createdFrom, createdTo] = [timeOf(args.createdFrom), timeOf(args.createdTo)];
    const filter = { ...args, createdFrom, createdTo, clerkId: listedClerk(access, args.clerkId) };
    return pager.connection(args, async (request) => {
      const page = await engine.records.taskPage(filter, request, signal);
      return { ...page, items: page.items.map(taskView) };
    });
  }
}
