import { GraphQLJSON } from "graphql-scalars";
import { Ctx, Field, FieldResolver, ID, Int, ObjectType, Resolver, Root } from "type-graphql";
import type { Answer } from "../../engine/requests";
import type { Outcome, Resolution } from "../../model/tasks/resolution";
import type { StoredInput } from "../../model/tasks/task";
import type { Context } from "../context";
import { ClerkType } from "./clerk";
import { DateTimeScalar } from "../../inputs/date-time";
import { Reasoning } from "./decision";
import { loadTask, TaskType, taskView } from "./task";

@ObjectType("Outcome", { description: "How an assignment went.", simpleResolvers: true })
class OutcomeType implements Outcome {
  @Field(() => Boolean, { description: "Whether it went well." })
  success!: boolean;

  @Field(() => Int, { nullable: true, description: "The review of the clerk, from 1 to 5." })
  rating!: number | null;

  @Field(() => DateTimeScalar, { description: "When it was reported." })
  createdAt!: number;
}

@ObjectType("Resolution", { description: "A decision that was recorded.", simpleResolvers: true })
export class ResolutionType extends Reasoning {
  @Field(() => ID, { description: "Its id, for `resolution` and `reportOutcome`." })
  id!: number;

  @Field(() => GraphQLJSON, { description: "The `StrategyInput`, with its defaults filled in." })
  input!: StoredInput;

  @Field(() => DateTimeScalar, { description: "When it was made." })
  createdAt!: number;
}

/** What stands behind the type. A mutation adds its answer, which spares reading after the commit. */
export type ResolutionView = ResolutionType & Resolution & { readonly answer?: Answer };

/** The result of a mutation that routes. */
export function answerView(answer: Answer): ResolutionView {
  return { answer, ...answer.resolution };
}

@Resolver(() => ResolutionType)
export class ResolutionFields {
  @FieldResolver(() => ClerkType, {
    nullable: true,
    description: "Who was chosen. Null if no one who fits was free.",
  })
  clerk(
    @Root() { answer, clerkId }: ResolutionView,
    @Ctx() { load }: Context,
  ): ClerkType | null | Promise<ClerkType | undefined> {
    return answer ? answer.clerk : load.clerk(clerkId);
  }

  @FieldResolver(() => TaskType, {
    nullable: true,
    description: "The task as it is now. Null if `resolve` was called without one.",
  })
  task(
    @Root() { answer, taskId }: ResolutionView,
    @Ctx() { load }: Context,
  ): TaskType | null | Promise<TaskType | undefined> {
    return answer ? answer.task && taskView(answer.task) : loadTask(load, taskId);
  }

  @FieldResolver(() => OutcomeType, { nullable: true, description: "How it went, if reported." })
  outcome(
    @Root() { id }: ResolutionView,
    @Ctx() { load }: Context,
  ): Promise<OutcomeType | undefined> {
    return load.outcome(id);
  }
}
