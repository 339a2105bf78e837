import { Arg, Args, ArgsType, Ctx, Field, ID, Mutation, Query, Resolver } from "type-graphql";
import type { Context } from "../context";
import { NeedsRole } from "../guard";
import { notFound, numberIn } from "../ids";
import { outcomeFrom, OutcomeInput } from "../../inputs/outcome";
import { pagerByNumber } from "../paging";
import { type Connection, connectionType } from "../types/connection";
import { ResolutionType, type ResolutionView } from "../types/resolution";

const ResolutionConnection = connectionType("Resolution", ResolutionType);
const pager = pagerByNumber("resolutions", ({ id }: ResolutionView) => id);

@ArgsType()
class ResolutionsArgs extends pager.Args {
  @Field(() => ID, { nullable: true, description: "Only those of this task." })
  taskId?: string | null;

  @Field(() => ID, { nullable: true, description: "Only those that chose this clerk." })
  clerkId?: string | null;
}

@Resolver()
export class ResolutionResolver {
  @Query(() => ResolutionType, {
    nullable: true,
    description: "One resolution as it was recorded, or null if there is none.",
  })
  resolution(
    @Arg("id", () => ID, { description: "The resolution's id." }) id: string,
    @Ctx() { load }: Context,
  ): Promise<ResolutionView | undefined> {
    return load.resolution(numberIn(id));
  }

  @Query(() => ResolutionConnection, { description: "Recorded decisions, oldest first." })
  resolutions(
    @Args(() => ResolutionsArgs) args: ResolutionsArgs,
    @Ctx() { engine, signal }: Context,
  ): Promise<Connection<ResolutionView>> {
    return pager.connection(args, (request) =>
      engine.records.resolutionPage(args, request, signal),
    );
  }

  @Mutation(() => ResolutionType, {
    description: "Says how an assignment went, for the `satisfaction` and `adaptive` strategies.",
  })
  @NeedsRole("router")
  reportOutcome(
    @Arg("resolutionId", () => ID, { description: "The resolution that chose the clerk." })
    id: string,
    @Arg("outcome", () => OutcomeInput, { description: "How it went." }) outcome: OutcomeInput,
    @Ctx() { engine, access }: Context,
  ): Promise<ResolutionView> {
    return engine.reportOutcome(
      numberIn(id) ?? notFound("resolution", id),
      outcomeFrom(outcome),
      access,
    );
  }
}
