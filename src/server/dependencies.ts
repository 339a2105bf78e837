import type { Engine } from "../engine/engine";
import type { Authenticator } from "./auth/authenticator";
import type { RequestChecker } from "./graphql/request-checker";
import type { OpenRequests } from "./http/open-requests";
import type { Metrics } from "./monitoring/metrics";

/** What the routes of one server share. */
export interface ServerDependencies {
  readonly engine: Engine;
  readonly authenticator: Authenticator;
  readonly checker: RequestChecker;
  readonly metrics: Metrics;
  readonly openRequests: OpenRequests;
}
