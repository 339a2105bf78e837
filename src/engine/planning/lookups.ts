import DataLoader from "dataloader";
import type { Account } from "../../model/account";
import { type Policy, versionInUse } from "../../model/policy";
import type { Lookups } from "../../routing/plan/plan-draft";
import { accountsById, latestPolicies, policiesByName } from "../../store/queries/records";
import { statesByKey } from "../../store/queries/strategy-state";
import type { Db } from "../../store/schema/tables";

const sharedLoaders = new WeakMap<Db, DataLoader<string, Policy | undefined>>();

/** Batched, cached look-ups for one request. Each loader is made when it is first needed. */
export function createLookups(db: Db): Lookups {
  let accounts: DataLoader<string, Account | undefined> | undefined;
  let latest: DataLoader<string, Policy | undefined> | undefined;
  let policies: DataLoader<string, Policy[] | undefined> | undefined;
  let states: DataLoader<string, unknown> | undefined;
  return {
    account: (id) => (accounts ??= loaderOf(db, accountsById)).load(id),
    policy: async (name, version) => {
      if (version === null)
        return (latest ??= new DataLoader((all) => shared(db).loadMany(all))).load(name);
      policies ??= loaderOf(db, policiesByName);
      return versionInUse((await policies.load(name)) ?? [], version);
    },
    state: (key) => (states ??= loaderOf(db, statesByKey)).load(key),
  };
}

/**
 * Requests that arrive together mostly name the same policy, so they share one read. Nothing is
 * kept from one read to the next, so each request sees every version saved before it arrived.
 */
function shared(db: Db): DataLoader<string, Policy | undefined> {
  const loader =
    sharedLoaders.get(db) ??
    loaderOf(db, latestPolicies, { cache: false, batchScheduleFn: setImmediate });
  sharedLoaders.set(db, loader);
  return loader;
}

function loaderOf<Key, Value>(
  db: Db,
  find: (db: Db, keys: readonly Key[]) => Promise<Map<Key, Value>>,
  options?: DataLoader.Options<Key, Value | undefined>,
): DataLoader<Key, Value | undefined> {
  return new DataLoader(async (keys) => {
    const found = await find(db, keys);
    return keys.map((key) => found.get(key));
  }, options);
}
