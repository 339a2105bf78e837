import { Arg, Args, ArgsType, Ctx, Field, ID, Int, Mutation, Query, Resolver } from "type-graphql";
import type { ClerkSnapshot } from "../../model/clerks/clerk";
import { filters } from "../../routing/families";
import type { FilterChoice } from "../../routing/plan/plan-context";
import type { Context } from "../context";
import { NeedsRole } from "../guard";
import { AbsenceInput } from "../../inputs/calendar";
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

  @Field(() => String, {
    nullable: true,
    description: "Only clerks with this text in their id, name or email, in any letter case.",
  })
  search?: string | null;
}

@ArgsType()
class AvailabilityArgs {
  @Field(() => ID, { description: "A clerk on the roster." })
  clerkId!: string;

  @Field(() => Boolean, { description: "True to sign in, false to sign out." })
  available!: boolean;

  @Field(() => Boolean, {
    description: "On signing out, routes the clerk's offered and assigned tasks again.",
  })
  releaseTasks: boolean = false;
}

@ArgsType()
class AbsenceArgs {
  @Field(() => AbsenceInput, { description: "The time off, by each clerk's own time zone." })
  absence!: AbsenceInput;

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
      const { where, search } = args;
      const page = await engine.listClerks({ ...request, where, search }, queryCaller());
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
    @Ctx() { engine, access }: Context,
  ): Promise<ClerkSnapshot[]> {
    return (await engine.upsertClerks(clerks, {}, access)).map(({ after }) => after);
  }

  @Mutation(() => ClerkType, { description: "Signs a clerk in or out. It never makes a clerk." })
  @NeedsRole("router")
  setAvailability(
    @Args(() => AvailabilityArgs) args: AvailabilityArgs,
    @Ctx() { engine, access }: Context,
  ): Promise<ClerkSnapshot> {
    return engine.setAvailability(args, access);
  }

  @Mutation(() => Int, {
    description:
      "Adds an absence, such as a holiday, to many clerks, and keeps their others. Gives how many passed `where`.",
  })
  @NeedsRole("admin")
  addAbsence(
    @Args(() => AbsenceArgs) { absence, where }: AbsenceArgs,
    @Ctx() { engine, access }: Context,
  ): Promise<number> {
    return engine.addAbsence(absence, where, access);
  }

  @Mutation(() => Boolean, {
    description:
      "Takes a clerk off the roster and routes their open tasks again. History still shows them. False if there was no such clerk.",
  })
  @NeedsRole("admin")
  removeClerk(
    @Arg("id", () => ID, { description: "The clerk's id." }) id: string,
    @Ctx() { engine, access }: Context,
  ): Promise<boolean> {
    return engine.removeClerk(id, access);
  }
}
