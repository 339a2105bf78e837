import { missing, NotApplicable, type PlanContext, quote } from "../routing/plugin-api";

/** The task's department or country, else its account's. Without one, the strategy does not apply. */
export async function inheritedOrMissing(
  context: PlanContext,
  fact: "department" | "country",
  parameter: string = fact,
): Promise<string> {
  const inherited = await context.inherited(fact);
  if (inherited !== undefined) return inherited;
  const { accountId } = context.task;
  if (accountId === null) missing(parameter, fact);
  const why = (await context.account(accountId))
    ? `neither the task nor its account ${quote(accountId)} supplies one`
    : `the task supplies none. Its account ${quote(accountId)} is unknown`;
  throw new NotApplicable(parameter, `No ${fact} was given, and ${why}.`);
}
