import "reflect-metadata";
import { type GraphQLSchema, printSchema } from "graphql";
import type { PubSub } from "type-graphql";
import type { StrategySet } from "../routing/strategy-set";
import type { Context } from "./context";
import { guardSchema } from "./guard";
import { paceQueries } from "./pacing";
import { AccountResolver } from "./resolvers/accounts";
import { CatalogResolver } from "./resolvers/catalog";
import { ClerkResolver } from "./resolvers/clerks";
import { DemoResolver } from "./resolvers/demo";
import { EventResolver } from "./resolvers/events";
import { PolicyResolver } from "./resolvers/policies";
import { ResolutionResolver } from "./resolvers/resolutions";
import { RoutingResolver } from "./resolvers/routing";
import { StatisticsResolver } from "./resolvers/statistics";
import { TaskChangeResolver } from "./resolvers/task-changes";
import { TaskResolver } from "./resolvers/tasks";
import { ViewerResolver } from "./resolvers/viewer";
import { AccountFields } from "./types/account";
import { ClerkFields } from "./types/clerk";
import { EventFields } from "./types/event";
import { ResolutionFields } from "./types/resolution";
import { TaskFields } from "./types/task-fields";

const RESOLVERS = [
  RoutingResolver,
  CatalogResolver,
  ViewerResolver,
  TaskResolver,
  TaskChangeResolver,
  ResolutionResolver,
  ClerkResolver,
  AccountResolver,
  PolicyResolver,
  EventResolver,
  StatisticsResolver,
  DemoResolver,
  TaskFields,
  ResolutionFields,
  ClerkFields,
  AccountFields,
  EventFields,
] as const;

const ROOT_DESCRIPTIONS = {
  Query: "What the role `reader` may read. Nothing here changes anything.",
  Mutation: "Changes. Each is answered once it is durable, and a refused one changes nothing.",
  Subscription: "What the role `reader` may follow, over WebSocket.",
};

/** type-graphql demands one, though the only subscription reads the event log itself. */
const UNUSED_PUB_SUB: PubSub = { publish: () => undefined, subscribe: async function* () {} };

/** The whole API for a set of strategies, with arguments checked and roles enforced. */
export function buildApiSchema(strategies: StrategySet, { isDemo = false } = {}): GraphQLSchema {
  const schema = strategies.kit.buildSchema<Context>({
    resolvers: RESOLVERS,
    profileOf: ({ access }) => access.profile,
    pubSub: UNUSED_PUB_SUB,
  });
  for (const [name, description] of Object.entries(ROOT_DESCRIPTIONS)) {
    const root = schema.getType(name);
    if (root) root.description = description;
  }
  schema.extensions = { ...schema.extensions, isDemo };
  paceQueries(schema);
  guardSchema(schema);
  return schema;
}

/** The schema as SDL, with a final newline. Without plug-ins, this is schema/schema.graphql. */
export function printApiSchema(strategies: StrategySet): string {
  return `${printSchema(buildApiSchema(strategies))}\n`;
}
