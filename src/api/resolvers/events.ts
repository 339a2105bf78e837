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
import type { TaskEvent } from "../../model/tasks/event";
import { quote } from "../../model/text/names";
import { textConstraint } from "../../inputs/constraints";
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
  events(
    @Args(() => EventsArgs) { after, first, clerkId }: EventsArgs,
    @Ctx() { engine }: Context,
  ): Promise<TaskEvent[]> {
    return engine.history.events({ after: eventNumber(after), first, clerkId });
  }

  @Query(() => ID, { description: "The newest event's id, or 0. Pass it as `after` to follow on." })
  lastEventId(@Ctx() { engine }: Context): Promise<number> {
    return engine.lastEventId();
  }

  @Subscription(() => TaskEventType, {
    name: "events",
    description: "Changes of tasks as they are committed, each once and in order.",
    subscribe: ({ args, context }: SubscribeResolverData<unknown, FollowArgs, Context>) =>
      context.engine.history.follow({ after: eventNumber(args.after), clerkId: args.clerkId }),
  })
  follow(@Root() event: TaskEvent, @Args(() => FollowArgs) _args: FollowArgs): TaskEvent {
    return event;
  }
}

function eventNumber(id: string | null | undefined): number | undefined {
  return id ? numberIn(id) : undefined;
}
