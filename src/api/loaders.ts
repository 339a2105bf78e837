import DataLoader from "dataloader";
import type { Engine } from "../engine/engine";
import type { Account } from "../model/account";
import type { ClerkSnapshot } from "../model/clerks/clerk";
import type { Policy } from "../model/policy";
import type { ExplainedDecision, ReportedOutcome, Resolution } from "../model/tasks/resolution";
import type { Task } from "../model/tasks/task";
import type { Pacer } from "../routing/pacer";
import { maySee } from "./clerk-access";
import type { Access } from "./access";

/** Finds one record. Without a key, or with an unknown one, there is none. */
type Load<Key, Value> = (key: Key | null | undefined) => Promise<Value | undefined>;

/** Look-ups that gather the keys of one level of a response into one query. */
export interface Loaders {
  /** Finds removed clerks too. A clerk's key finds only its own. */
  readonly clerk: Load<string, ClerkSnapshot>;
  readonly account: Load<string, Account>;
  readonly task: Load<string, Task>;
  readonly resolution: Load<number, Resolution>;
  /** By the resolution's id. */
  readonly outcome: Load<number, ReportedOutcome>;
  readonly policyVersions: Load<string, readonly Policy[]>;
  /** By the id of a queued task. */
  readonly reasonToWait: Load<string, ExplainedDecision>;
}

/** The loaders of one operation. */
export function createLoaders(engine: Engine, access: Access, pacer: Pacer): Loaders {
  const { records } = engine;
  return {
    clerk: batched((ids) => engine.clerksById(ids.filter((id) => maySee(access, id)))),
    account: batched((ids) => records.accountsById(ids)),
    task: batched((ids) => records.tasksById(ids)),
    resolution: batched((ids) => records.resolutionsById(ids)),
    outcome: batched((ids) => records.outcomesByResolution(ids)),
    policyVersions: batched((names) => records.policiesByName(names)),
    reasonToWait: batched((ids) => engine.explainWaiting(ids, { pacer })),
  };
}

/**
 * Batches, but does not cache: a later mutation of the same request must not be shown an earlier
 * value, and a subscription keeps its loaders for as long as it lives.
 */
function batched<Key, Value>(
  find: (keys: Key[]) => Promise<ReadonlyMap<Key, Value>>,
): Load<Key, Value> {
  let loader: DataLoader<Key, Value | undefined> | undefined;
  return (key) => {
    if (key === null || key === undefined) return Promise.resolve(undefined);
    loader ??= new DataLoader(
      async (keys) => {
        const found = await find([...new Set(keys)]);
        return keys.map((it) => found.get(it));
      },
      { cache: false },
    );
    return loader.load(key);
  };
}
