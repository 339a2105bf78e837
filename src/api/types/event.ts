import {
  Ctx,
  Field,
  FieldResolver,
  ID,
  ObjectType,
  registerEnumType,
  Resolver,
  Root,
} from "type-graphql";
import { EventType, type TaskEvent } from "../../model/tasks/event";
import { visibleTask } from "../clerk-access";
import type { Context } from "../context";
import { notFound } from "../ids";
import { ClerkType } from "./clerk";
import { DateTimeScalar } from "../../inputs/date-time";
import { TaskType, taskView } from "./task";

registerEnumType(EventType, {
  name: "EventType",
  description: "What happened to a task.",
  valuesConfig: {
    TASK_QUEUED: { description: "It began to wait, or was reassigned and still waits." },
    TASK_OFFERED: { description: "It was offered to the clerk." },
    TASK_ASSIGNED: { description: "The clerk was given it, or accepted it." },
    TASK_DECLINED: { description: "The clerk declined the offer." },
    OFFER_EXPIRED: { description: "The clerk did not answer the offer in time." },
    TASK_COMPLETED: { description: "It was done." },
    TASK_CANCELLED: { description: "It was withdrawn." },
    TASK_UPDATED: { description: "Its facts were changed." },
    TASK_HELD: { description: "It was put on hold, or the end of its hold was changed." },
    TASK_RESUMED: { description: "Its hold ended. The next event says where it went." },
    TASK_REOPENED: { description: "It was opened again. The next event says where it went." },
  },
});

@ObjectType("Event", { description: "One change of a task.", simpleResolvers: true })
export class TaskEventType {
  @Field(() => ID, { description: "Ids count up without gaps. Pass one as `after` to go on." })
  id!: number;

  @Field(() => EventType, { description: "What happened." })
  type!: EventType;

  @Field(() => String, {
    nullable: true,
    description: "The name of the key whose request caused it. Null for a timer, or without keys.",
  })
  actor!: string | null;

  @Field(() => DateTimeScalar, { description: "When it happened." })
  createdAt!: number;
}

@Resolver(() => TaskEventType)
export class EventFields {
  @FieldResolver(() => TaskType, { description: "The task as it is now, not as it was then." })
  async task(@Root() { taskId }: TaskEvent, @Ctx() { load, access }: Context): Promise<TaskType> {
    return taskView(visibleTask(access, (await load.task(taskId)) ?? notFound("task", taskId)));
  }

  @FieldResolver(() => ClerkType, { nullable: true, description: "The clerk concerned, if any." })
  clerk(@Root() event: TaskEvent, @Ctx() { load }: Context): Promise<ClerkType | undefined> {
    return load.clerk(event.clerkId);
  }

  @FieldResolver(() => ClerkType, {
    nullable: true,
    description: "Who had the task or its offer until this event. May be the same as `clerk`.",
  })
  previousClerk(
    @Root() event: TaskEvent,
    @Ctx() { load }: Context,
  ): Promise<ClerkType | undefined> {
    return load.clerk(event.previousClerkId);
  }
}
