import DataLoader from "dataloader";
import type { Account } from "../model/account";
import { type Policy, versionInUse } from "../model/policy";
import type { Reviews } from "../model/resolution";
import type { Lookups } from "../routing/plan-context";
import { accountsById, memosByKey, policiesByName, reviewsSince } from "../store/records";
import type { Db } from "../store/tables";

/** Batched, cached look-ups for one request. Each loader is made when it is first needed. */
export function createLookups(db: Db): Lookups {
  let accounts: DataLoader<string, Account | undefined> | undefined;
  let policies: DataLoader<string, Policy[] | undefined> | undefined;
  let memos: DataLoader<string, unknown> | undefined;
  let reviews: DataLoader<number, ReadonlyMap<string, Reviews>> | undefined;
  return {
    account: (id) => (accounts ??= loaderOf(db, accountsById)).load(id),
    policy: async (name, version) => {
      policies ??= loaderOf(db, policiesByName);
      return versionInUse((await policies.load(name)) ?? [], version);
    },
    memo: (key) => (memos ??= loaderOf(db, memosByKey)).load(key),
    reviews: (since) => {
      reviews ??= new DataLoader((all) => Promise.all(all.map((it) => reviewsSince(db, it))));
      return reviews.load(since);
    },
  };
}

function loaderOf<Key, Value>(
  db: Db,
  find: (db: Db, keys: readonly Key[]) => Promise<Map<Key, Value>>,
): DataLoader<Key, Value | undefined> {
  return new DataLoader(async (keys) => {
    const found = await find(db, keys);
    return keys.map((key) => found.get(key));
  });
}
