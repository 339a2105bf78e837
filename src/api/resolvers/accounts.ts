import { Arg, Args, Ctx, ID, Mutation, Query, Resolver } from "type-graphql";
import type { Account } from "../../model/account";
import type { Context } from "../context";
import { NeedsRole } from "../guard";
import { AccountInput } from "../../inputs/account";
import { type PageArgs, pagerById } from "../paging";
import { AccountType } from "../types/account";
import { type Connection, connectionType } from "../types/connection";

const AccountConnection = connectionType("Account", AccountType);
const pager = pagerById<Account>("accounts");

@Resolver()
export class AccountResolver {
  @Query(() => AccountType, {
    nullable: true,
    description: "One account, or null if there is none.",
  })
  account(
    @Arg("id", () => ID, { description: "The account's id." }) id: string,
    @Ctx() { load }: Context,
  ): Promise<Account | undefined> {
    return load.account(id);
  }

  @Query(() => AccountConnection, { description: "Accounts, by id." })
  accounts(
    @Args(() => pager.Args) args: PageArgs,
    @Ctx() { engine }: Context,
  ): Promise<Connection<Account>> {
    return pager.connection(args, (request) => engine.records.accountPage(request));
  }

  @Mutation(() => [AccountType], { description: "Adds or changes accounts: all of them, or none." })
  @NeedsRole("admin")
  async upsertAccounts(
    @Arg("accounts", () => [AccountInput], { description: "Each id at most once." })
    accounts: AccountInput[],
    @Ctx() { engine, access }: Context,
  ): Promise<Account[]> {
    return (await engine.upsertAccounts(accounts, {}, access)).map(({ after }) => after);
  }

  @Mutation(() => Boolean, {
    description: "Deletes an account. Its tasks keep their `accountId`. False if there was none.",
  })
  @NeedsRole("admin")
  removeAccount(
    @Arg("id", () => ID, { description: "The account's id." }) id: string,
    @Ctx() { engine, access }: Context,
  ): Promise<boolean> {
    return engine.removeAccount(id, access);
  }
}
