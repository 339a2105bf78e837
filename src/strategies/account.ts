import { Field, ID, InputType } from "type-graphql";
import {
  IsName,
  missing,
  NotStored,
  type PlanContext,
  pools,
  quote,
  type Searches,
  SearchParams,
  strategies,
  type TaskFacts,
} from "../routing/plugin-api";

@InputType({ description: "Parameters of the `account` strategy." })
class AccountParams extends SearchParams {
  @Field(() => ID, { nullable: true, description: "The account. The default is the task's." })
  @IsName()
  accountId?: string | null;
}

@strategies.strategy({
  name: "account",
  description:
    "The account's owner or the owner's deputies; then a clerk of its country and department.",
  params: AccountParams,
  priority: 40,
})
export class AccountStrategy {
  async run({ accountId, where, pick }: AccountParams, context: PlanContext): Promise<Searches> {
    const id = accountId ?? context.task.accountId ?? missing("accountId", "account");
    const account = await context.account(id);
    if (!account) throw new NotStored("accountId", `There is no account ${quote(id)}.`);

    const { ownerId, country, department } = account;
    const among = [
      ...(department === null ? [] : [pools.department(department)]),
      ...(country === null ? [] : [pools.country(country)]),
    ];
    const role = `the owner of account ${quote(id)}`;
    const person = { role, ifNone: `The owner of account ${quote(id)} is not on the roster.` };
    const owner =
      ownerId === null
        ? []
        : await context.search({ among: [pools.deputies(ownerId)], person, where });
    const team = among.length ? await context.search({ among, where, pick }) : [];
    return owner.length || team.length
      ? [...owner, ...team]
      : context.skip(`Account ${quote(id)} has no owner, country or department.`);
  }

  paramsFor({ accountId }: TaskFacts): { accountId: string } | undefined {
    return accountId === null ? undefined : { accountId };
  }
}
