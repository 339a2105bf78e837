import { Arg, Args, ArgsType, Ctx, Field, ID, Mutation, Query, Resolver } from "type-graphql";
import type { ClerkSnapshot } from "../../model/clerks/clerk";
import { type FilterChoice, filters } from "../../routing/families";
import type { Context } from "../context";
import { NeedsRole } from "../guard";
import { ClerkInput } from "../../inputs/clerk";
import { pagerById } from "../paging";
import { ClerkType } from "../types/clerk";
import { type Connection, connectionType } from "../types/connection";

const ClerkConnection = connectionType("Clerk", ClerkType);
const pager = pagerById<ClerkSnapshot>("clerks");

@ArgsType()
class ClerksArgs extends pager.Args {
  @Field(() => [filters.Input], { nullable: true, description: "Only clerks who pass them all." })
  where?: FilterChoice[] | null;
}

@Resolver()
export class ClerkResolver {
  @Query(() => ClerkType, {
    nullable: true,
    description: "One clerk, or null if there is none on the roster.",
  })
  async clerk(
    @Arg("id", () => ID, { description: "The clerk's id." }) id: string,
    @Ctx() { load }: Context,
  ): Promise<ClerkSnapshot | undefined> {
    const clerk = await load.clerk(id);
    return clerk?.removed ? undefined : clerk;
  }

  @Query(() => ClerkConnection, { description: "The roster by id, whether free or not." })
  clerks(
    @Args(() => ClerksArgs) args: ClerksArgs,
    @Ctx() { engine, queryCaller }: Context,
  ): Promise<Connection<ClerkSnapshot>> {
    return pager.connection(args, async (request) => {
      const page = await engine.listClerks({ ...request, where: args.where }, queryCaller());
      return {
        items: page.clerks,
        hasMore: page.hasMore,
        count: () => Promise.resolve(page.total),
      };
    });
  }

  @Mutation(() => [ClerkType], { description: "Adds or changes clerks: all of them, or none." })
  @NeedsRole("admin")
  async upsertClerks(
    @Arg("clerks", () => [ClerkInput], { description: "Each id at most once." })
    clerks: ClerkInput[],
    @Ctx() { engine }: Context,
  ): Promise<ClerkSnapshot[]> {
    return (await engine.upsertClerks(clerks)).map(({ after }) => after);
  }

  @Mutation(() => Boolean, {
    description:
      "Takes a clerk off the roster and routes their open tasks again. History still shows them. False if there was no such clerk.",
  })
  @NeedsRole("admin")
  removeClerk(
    @Arg("id", () => ID, { description: "The clerk's id." }) id: string,
    @Ctx() { engine }: Context,
  ): Promise<boolean> {
    return engine.removeClerk(id);
  }
}
