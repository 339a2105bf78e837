import { Field, Float, Int, ObjectType } from "type-graphql";
import type { Queue } from "../../engine/queries/queues";
import type { Statistics, StatisticsPeriod } from "../../engine/queries/statistics";
import { DateTimeScalar } from "../../inputs/date-time";

@ObjectType("Queue", { description: "One department as it stands now.", simpleResolvers: true })
export class QueueType implements Queue {
  @Field(() => String, {
    nullable: true,
    description: "Its name. Null in the row for the tasks and clerks that have no department.",
  })
  department!: string | null;

  @Field(() => Int, { description: "How many of its tasks are `QUEUED`." })
  waiting!: number;

  @Field(() => Int, { description: "How many of those are past their `dueAt`." })
  overdue!: number;

  @Field(() => DateTimeScalar, {
    nullable: true,
    description: "When the oldest waiting task was created. Null if none waits.",
  })
  oldestCreatedAt!: number | null;

  @Field(() => Int, { description: "Its clerks who are available, not absent and on shift." })
  clerksAtWork!: number;

  @Field(() => Int, { description: "Those of them who could take a task of cost 1 now." })
  clerksFree!: number;
}

@ObjectType("Statistics", {
  description:
    "What became of the tasks that were created in a period. A wait runs from `createdAt` to the first assignment, which for an offer is its acceptance. A figure with no data is null.",
  simpleResolvers: true,
})
export class StatisticsType implements Statistics {
  @Field(() => Int, { description: "How many tasks were created." })
  arrived!: number;

  @Field(() => Int, { description: "How many of them have been assigned, at any time." })
  assigned!: number;

  @Field(() => Int, { description: "How many of them are `COMPLETED` now." })
  completed!: number;

  @Field(() => Int, { description: "How many of them are `CANCELLED` now." })
  cancelled!: number;

  @Field(() => Float, { nullable: true, description: "The mean wait of the assigned tasks." })
  meanWaitSeconds!: number | null;

  @Field(() => Float, { nullable: true, description: "Their median wait, by nearest rank." })
  p50WaitSeconds!: number | null;

  @Field(() => Float, { nullable: true, description: "The wait that 95% of them did not exceed." })
  p95WaitSeconds!: number | null;

  @Field(() => Float, {
    nullable: true,
    description:
      "The share, from 0 to 1, that was assigned within `withinSeconds`. Tasks that still could be are left out.",
  })
  serviceLevel!: number | null;
}

@ObjectType("StatisticsPeriod", { description: "One step of a series.", simpleResolvers: true })
export class StatisticsPeriodType implements StatisticsPeriod {
  @Field(() => DateTimeScalar, { description: "Its first instant." })
  from!: number;

  @Field(() => DateTimeScalar, { description: "The first instant after it." })
  to!: number;

  @Field(() => StatisticsType, { description: "The figures of the tasks created in it." })
  statistics!: Statistics;
}
