import type { Engine } from "../engine/engine";
import type { Caller } from "../engine/requests";
import type { Role } from "../model/roles";
import { createLoaders, type Loaders } from "./loaders";

/** What a caller's key allows and selects. */
export interface Access {
  readonly role: Role;
  readonly profile?: string;
  /** The key's name. A server without keys has none. */
  readonly actor?: string;
  /** Whose key it is, if its role is `clerk`. */
  readonly clerkId?: string;
}

/** What resolvers get. Pass `access` as a mutation's caller, so that its look-ups are fresh. */
export interface Context {
  readonly engine: Engine;
  readonly access: Access;
  readonly load: Loaders;
  /** Aborts when the caller has gone. It may outlive the operation, so remove your listeners. */
  readonly signal: AbortSignal;
  /** The caller for queries. They change nothing, so all of them can share cached look-ups. */
  readonly queryCaller: () => Caller;
}

/** The context of one operation. It is cheap, and holds nothing that a subscription outlives. */
export function createContext(engine: Engine, access: Access, signal: AbortSignal): Context {
  let caller: Caller | undefined;
  return {
    engine,
    access,
    signal,
    load: createLoaders(engine, access),
    queryCaller: () => (caller ??= { profile: access.profile, lookups: engine.newLookups() }),
  };
}
