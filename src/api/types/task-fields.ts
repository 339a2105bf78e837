import { Ctx, FieldResolver, Resolver, Root } from "type-graphql";
import { type Task, TaskStatus } from "../../model/tasks/task";
import type { Context } from "../context";
import { notFound } from "../ids";
import { AccountType } from "./account";
import { ClerkType } from "./clerk";
import { ExplanationType } from "./explanation";
import { ResolutionType, type ResolutionView } from "./resolution";
import { TaskType } from "./task";

@Resolver(() => TaskType)
export class TaskFields {
  @FieldResolver(() => ClerkType, {
    nullable: true,
    description: "Who has it or its offer, or had it when it was put on hold or ended.",
  })
  clerk(@Root() task: Task, @Ctx() { load }: Context): Promise<ClerkType | undefined> {
    return load.clerk(task.clerkId);
  }

  @FieldResolver(() => AccountType, { nullable: true, description: "Its account, if known." })
  account(@Root() task: Task, @Ctx() { load }: Context): Promise<AccountType | undefined> {
    return load.account(task.facts.accountId);
  }

  @FieldResolver(() => [ClerkType], { description: "Who declined it, and is not asked again." })
  async declinedBy(@Root() task: Task, @Ctx() { load }: Context): Promise<ClerkType[]> {
    const clerks = await Promise.all(task.declinedBy.map(load.clerk));
    return clerks.filter((clerk) => clerk !== undefined);
  }

  @FieldResolver(() => ExplanationType, {
    nullable: true,
    description: "Why it waits right now. Null unless it is `QUEUED`.",
  })
  async whyWaiting(@Root() task: Task, @Ctx() context: Context): Promise<ExplanationType | null> {
    if (task.status !== TaskStatus.QUEUED) return null;
    return (await this.resolution(task, context)).explanation;
  }

  @FieldResolver(() => ResolutionType, {
    description: "Its latest resolution. While it is `QUEUED`, this says why it waits right now.",
  })
  async resolution(@Root() task: Task, @Ctx() { load }: Context): Promise<ResolutionView> {
    const [stored, current] = await Promise.all([
      load.resolution(task.lastResolution),
      task.status === TaskStatus.QUEUED ? load.reasonToWait(task.id) : undefined,
    ]);
    return { ...(stored ?? notFound("resolution", task.lastResolution)), ...current };
  }
}
