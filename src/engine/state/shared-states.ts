import { LRUCache } from "lru-cache";
import { sharedState, splitSharedValueKey, statesByKey } from "../../store/queries/strategy-state";
import type { Db } from "../../store/schema/tables";

const VALUES_KEPT = 500_000;

/** Pickers' shared state, kept at hand because a pick may read a value for each clerk of its pool. */
export class SharedStates {
  private readonly cache = new LRUCache<string, Map<string, unknown>>({
    max: 10_000,
    maxSize: VALUES_KEPT,
    sizeCalculation: (values) => Math.min(values.size + 1, VALUES_KEPT),
  });

  /** Under the write lock, adds to `into` those of `keys` that it lacks. They are not copies. */
  async load(
    db: Db,
    keys: readonly string[],
    into: Map<string, Map<string, unknown>>,
  ): Promise<void> {
    for (const key of keys) {
      if (into.has(key)) continue;
      const values = this.cache.get(key) ?? (await sharedState(db, key));
      this.cache.set(key, values);
      into.set(key, values);
    }
  }

  /** For a read outside the write lock. It must not fill the cache, since a commit may overtake it. */
  async peek(db: Db, key: string): Promise<ReadonlyMap<string, unknown>> {
    return this.cache.get(key) ?? sharedState(db, key);
  }

  /** Reads again the values that another process has changed. */
  async refresh(db: Db, storedKeys: readonly string[]): Promise<void> {
    const kept = storedKeys.filter((it) => this.cache.has(splitSharedValueKey(it)[0]));
    for (const [storedKey, value] of await statesByKey(db, kept)) {
      const [key, name] = splitSharedValueKey(storedKey);
      this.cache.peek(key)?.set(name, value);
    }
  }
}
