import { Field, ID, Int, ObjectType, registerEnumType } from "type-graphql";
import { type SkillNeed, type TaskFacts } from "../../model/tasks/facts";
import { type Task, TaskStatus } from "../../model/tasks/task";
import type { Loaders } from "../loaders";
import { AttributeType } from "./attribute";
import { DateTimeScalar } from "../../inputs/date-time";

registerEnumType(TaskStatus, {
  name: "TaskStatus",
  description: "Where a task is in its life.",
  valuesConfig: {
    QUEUED: { description: "It waits until a clerk who fits is free." },
    OFFERED: { description: "A clerk has been asked, and has yet to accept or decline." },
    ASSIGNED: { description: "A clerk has it." },
    ON_HOLD: { description: "It is set aside. It takes no capacity, and is not routed." },
    COMPLETED: { description: "It was done." },
    CANCELLED: { description: "It was withdrawn." },
  },
});

@ObjectType("SkillNeed", { description: "A skill that a task takes.", simpleResolvers: true })
class SkillNeedType implements SkillNeed {
  @Field(() => String, { description: "The skill's name." })
  name!: string;

  @Field(() => Int, { description: "The least level that will do." })
  minLevel!: number;
}

@ObjectType("Task", { description: "A piece of work that was routed.", simpleResolvers: true })
export class TaskType implements TaskFacts {
  @Field(() => ID, { description: "The id that you gave, or a generated one." })
  id!: string;

  @Field(() => TaskStatus, { description: "Where it is in its life." })
  status!: TaskStatus;

  @Field(() => Int, { description: "Grows with every change. Pass it as `ifVersion`." })
  version!: number;

  @Field(() => String, { nullable: true, description: "What it is about." })
  title!: string | null;

  @Field(() => String, { nullable: true, description: "The department that it was given." })
  department!: string | null;

  @Field(() => String, {
    nullable: true,
    description:
      "The department that it counts under: its own, else its account's, else the first that its strategy searches.",
  })
  effectiveDepartment!: string | null;

  @Field(() => String, { nullable: true, description: "Its ISO 3166 alpha-2 code, if given." })
  country!: string | null;

  @Field(() => String, { nullable: true, description: "The language it is in." })
  language!: string | null;

  @Field(() => ID, { nullable: true, description: "The id of its account, known or not." })
  accountId!: string | null;

  @Field(() => [SkillNeedType], { description: "The skills that it takes." })
  skills!: readonly SkillNeedType[];

  @Field(() => [AttributeType], { description: "Anything else for rules to test." })
  attributes!: readonly AttributeType[];

  @Field(() => Int, { description: "Of waiting tasks, the highest priority is served first." })
  priority!: number;

  @Field(() => Int, { description: "How much of a clerk's capacity it takes up." })
  cost!: number;

  @Field(() => Int, { nullable: true, description: "How long an offer of it stands." })
  acceptWithinSeconds!: number | null;

  @Field(() => DateTimeScalar, { nullable: true, description: "When the open offer runs out." })
  offerExpiresAt!: number | null;

  @Field(() => DateTimeScalar, { nullable: true, description: "When it is due." })
  dueAt!: number | null;

  @Field(() => DateTimeScalar, { nullable: true, description: "When `clerk` was assigned it." })
  assignedAt!: number | null;

  @Field(() => DateTimeScalar, { nullable: true, description: "When its hold ends by itself." })
  heldUntil!: number | null;

  @Field(() => DateTimeScalar, {
    nullable: true,
    description: "When it was completed or cancelled. Null while it is open.",
  })
  endedAt!: number | null;

  @Field(() => DateTimeScalar, { description: "When it arrived." })
  createdAt!: number;

  @Field(() => DateTimeScalar, { description: "When it last changed." })
  updatedAt!: number;
}

/** What stands behind the type: a task with its facts as fields of its own. */
export type TaskView = TaskType & Task;

export function taskView(task: Task): TaskView {
  // On Node 20, a literal that starts with a spread and then gains fields is many times slower.
  return Object.assign({}, task.facts, task);
}

export async function loadTask(load: Loaders, id: string | null): Promise<TaskView | undefined> {
  const task = await load.task(id);
  return task && taskView(task);
}
