// The entry `allot`: embed the service, and write plug-ins for it.
import "reflect-metadata";

export type { ServerOptions } from "./server/options";
export { type Server, startServer } from "./server/server";

export type { Account } from "./model/account";
export type { Candidate } from "./model/clerks/candidate";
export type { Clerk } from "./model/clerks/clerk";
export { type Pool, pools } from "./model/clerks/pool";
export type { TaskFacts } from "./model/tasks/task";
export {
  type ClerkTest,
  conditions,
  filters,
  type PickContext,
  type Picker,
  pickers,
  strategies,
} from "./routing/families";
export type { Searches } from "./routing/plan/plan";
export type { PlanContext } from "./routing/plan/plan-context";
export { SearchParams } from "./routing/search-params";
