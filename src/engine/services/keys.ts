import type { ApiKey, NewKey } from "../../model/api-key";
import { allKeys, countKeyChanges, createKey, revokeKey } from "../../store/queries/keys";
import type { Store } from "../../store/store";

/** The API keys of the database. */
export class Keys {
  constructor(
    private readonly store: Store,
    private readonly clock: () => number,
  ) {}

  /** Every key ever made, oldest first. */
  all(): Promise<ApiKey[]> {
    return allKeys(this.store.db);
  }

  /** A number that changes whenever a key is made or revoked. It is cheaper to read than the keys. */
  version(): Promise<number> {
    return countKeyChanges(this.store.db);
  }

  /** Makes a key and returns it, this once. */
  create(key: NewKey): Promise<string> {
    return createKey(this.store, key, this.clock());
  }

  revoke(name: string): Promise<void> {
    return revokeKey(this.store, name, this.clock());
  }
}
