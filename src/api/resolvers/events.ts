import {
  Args,
  ArgsType,
  Ctx,
  Field,
  ID,
  Query,
  Resolver,
  Root,
  type SubscribeResolverData,
  Subscription,
} from "type-graphql";
import type { Following } from "../../engine/queries/follow-events";
import type { TaskEvent } from "../../model/tasks/event";
import { quote } from "../../model/text/names";
import { textConstraint } from "../../inputs/constraints";
import { listedClerk, visibleEvent } from "../clerk-access";
import type { Access } from "../access";
import type { Context } from "../context";
import { numberIn } from "../ids";
import { PageSizeArgs } from "../paging";
import { TaskEventType } from "../types/event";

const IsEventId = textConstraint("isEventId", (id) =>
  numberIn(id) === undefined ? `${quote(id)} is neither an event's id nor 0.` : undefined,
);

const FOR_CLERK = {
  nullable: true,
  description: "Only events in which this clerk is `clerk` or `previousClerk`.",
};

@ArgsType()
class EventsArgs extends PageSizeArgs {
  @Field(() => ID, {
    nullable: true,
    description: "The last id seen. The default is to begin with the oldest event kept.",
  })
  @IsEventId()
  after?: string | null;

  @Field(() => ID, FOR_CLERK)
  clerkId?: string | null;

  @Field(() => ID, { nullable: true, description: "Only this task's events: its history." })
  taskId?: string | null;
}

@ArgsType()
class FollowArgs {
  @Field(() => ID, {
    nullable: true,
    description:
      "The last id seen, or 0 for the start. The default is to begin with the next event.",
  })
  @IsEventId()
  after?: string | null;

  @Field(() => ID, FOR_CLERK)
  clerkId?: string | null;
}

@Resolver()
export class EventResolver {
  @Query(() => [TaskEventType], { description: "Changes of tasks, oldest first." })
  async events(
    @Args(() => EventsArgs) args: EventsArgs,
    @Ctx() { engine, access, signal }: Context,
  ): Promise<TaskEvent[]> {
    const page = { first: args.first, ...following(args, access) };
    const events = await (args.taskId == null
      ? engine.history.events(page, signal)
      : engine.records.eventsOfTask(args.taskId, page));
    return events.map((event) => visibleEvent(access, event));
  }

  @Query(() => ID, { description: "The newest event's id, or 0. Pass it as `after` to follow on." })
  lastEventId(@Ctx() { engine }: Context): Promise<number> {
    return engine.lastEventId();
  }

  @Subscription(() => TaskEventType, {
    name: "events",
    description: "Changes of tasks as they are committed, each once and in order.",
    subscribe: ({ args, context }: SubscribeResolverData<unknown, FollowArgs, Context>) =>
      context.engine.history.follow(following(args, context.access)),
  })
  follow(
    @Root() event: TaskEvent,
    @Args(() => FollowArgs) _args: FollowArgs,
    @Ctx() { access }: Context,
  ): TaskEvent {
    return visibleEvent(access, event);
  }
}

function following({ after, clerkId }: FollowArgs, access: Access): Following {
  return { after: after ? numberIn(after) : undefined, clerkId: listedClerk(access, clerkId) };
}
