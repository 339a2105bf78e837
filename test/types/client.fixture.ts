import type { GraphQLClient } from "graphql-request";
import { ResolveDocument, type StrategyInput } from "../../src/client";

export const one: StrategyInput = { country: { country: "DK", pick: { longestIdle: {} } } };

// @ts-expect-error two branches at once
export const two: StrategyInput = { country: { country: "DK" }, department: {} };

// @ts-expect-error no branch
export const none: StrategyInput = {};

// @ts-expect-error a null branch
export const empty: StrategyInput = { country: null };

// @ts-expect-error two branches of a nested family
export const nested: StrategyInput = { match: { pick: { random: {}, roundRobin: {} } } };

// @ts-expect-error a parameter of another strategy
export const mixed: StrategyInput = { country: { department: "billing" } };

export async function resolve(client: GraphQLClient): Promise<string | undefined> {
  const both = { match: {}, auto: {} };
  // @ts-expect-error two branches at once, where no check for excess properties helps
  await client.request(ResolveDocument, { input: both });

  const { resolve } = await client.request(ResolveDocument, { input: one });
  // @ts-expect-error there may be no clerk
  void resolve.clerk.name;
  return resolve.clerk?.name;
}
