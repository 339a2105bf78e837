import { Min } from "class-validator";
import { Args, ArgsType, Ctx, Field, ID, Int, Query, Resolver } from "type-graphql";
import type { Queue } from "../../engine/queries/queues";
import {
  periodCount,
  type Statistics,
  type StatisticsPeriod,
} from "../../engine/queries/statistics";
import { IsName } from "../../inputs/constraints";
import { DateTimeScalar } from "../../inputs/date-time";
import { InputError, LimitError } from "../../kit";
import { LIMITS } from "../../model/limits";
import type { Context } from "../context";
import { QueueType, StatisticsPeriodType, StatisticsType } from "../types/statistics";

@ArgsType()
class StatisticsArgs {
  @Field(() => DateTimeScalar, { description: "Counts the tasks created then or later." })
  from!: Date;

  @Field(() => DateTimeScalar, { description: "Counts the tasks created before then." })
  to!: Date;

  @Field(() => String, {
    nullable: true,
    description: "Only tasks with this `effectiveDepartment`, in any letter case.",
  })
  @IsName()
  department?: string | null;

  @Field(() => ID, { nullable: true, description: "Only tasks whose `clerk` has this id." })
  clerkId?: string | null;

  @Field(() => Int, { description: "The longest wait that `serviceLevel` counts as in time." })
  @Min(0)
  withinSeconds: number = 60;
}

@ArgsType()
class SeriesArgs extends StatisticsArgs {
  @Field(() => Int, {
    description: `The length of each period. There may be up to ${LIMITS.periods} periods.`,
  })
  @Min(1)
  stepSeconds!: number;
}

@Resolver()
export class StatisticsResolver {
  @Query(() => [QueueType], {
    description: "Each department that has clerks or waiting tasks, by name.",
  })
  queues(@Ctx() { engine }: Context): Promise<Queue[]> {
    return engine.queues();
  }

  @Query(() => StatisticsType, { description: "Counts and waits of the tasks of one period." })
  async statistics(
    @Args(() => StatisticsArgs) args: StatisticsArgs,
    @Ctx() context: Context,
  ): Promise<Statistics | undefined> {
    const [period] = await periodsOf(args, context);
    return period?.statistics;
  }

  @Query(() => [StatisticsPeriodType], {
    description: "`statistics` for each step from `from` on. The last period ends at `to`.",
  })
  statisticsSeries(
    @Args(() => SeriesArgs) args: SeriesArgs,
    @Ctx() context: Context,
  ): Promise<StatisticsPeriod[]> {
    return periodsOf(args, context);
  }
}

function periodsOf(
  args: StatisticsArgs & { stepSeconds?: number },
  { engine, signal }: Context,
): Promise<StatisticsPeriod[]> {
  const [from, to] = [args.from.getTime(), args.to.getTime()];
  if (to < from) throw new InputError([{ path: ["to"], message: "It must not be before `from`." }]);
  const request = { ...args, from, to, now: engine.clock() };
  const max = LIMITS.periods;
  if (periodCount(request) > max) {
    const least = Math.ceil((to - from) / 1000 / max);
    const message = `The series is past the limit of ${max} periods. Give a stepSeconds of ${least} or more.`;
    throw new LimitError("periods", max, message);
  }
  return engine.records.statistics(request, signal);
}
