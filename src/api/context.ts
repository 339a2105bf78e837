import type { Engine } from "../engine/engine";
import type { Caller } from "../engine/requests";
import { Pacer } from "../routing/pacer";
import type { Access } from "./access";
import { createLoaders, type Loaders } from "./loaders";

/** What resolvers get. Pass `access` as a mutation's caller, so that its look-ups are fresh. */
export interface Context {
  readonly engine: Engine;
  readonly access: Access;
  readonly load: Loaders;
  /** Aborts when the caller has gone. It may outlive the operation, so remove your listeners. */
  readonly signal: AbortSignal;
  /** Counts the work of the whole operation, so that a long one takes turns with others. */
  readonly pacer: Pacer;
  /** The caller for queries. They change nothing, so all of them can share cached look-ups. */
  readonly queryCaller: () => Caller;
}

/** The context of one operation. It is cheap, and holds nothing that a subscription outlives. */
export function createContext(engine: Engine, access: Access, signal: AbortSignal): Context {
  const pacer = new Pacer(signal);
  let caller: Caller | undefined;
  return {
    engine,
    access,
    signal,
    pacer,
    load: createLoaders(engine, access, pacer),
    queryCaller: () =>
      (caller ??= { profile: access.profile, lookups: engine.newLookups(), pacer }),
  };
}
