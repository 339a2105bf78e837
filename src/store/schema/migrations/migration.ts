import type { Backend } from "../../backends/backend";
import type { Put } from "../../backends/writes";
import type { Db } from "../tables";

/** Leads from one format to the next. All that are due run in one transaction, under the write lock. */
export type Migration = (tools: MigrationTools) => Promise<void>;

export interface MigrationTools {
  /** Its types are those of the latest format, so name the columns that you use. */
  readonly db: Db;
  readonly put: Put;
  /** Runs statements in order. Write SQL that both databases take, or ask `backend`. */
  readonly execute: (...statements: string[]) => Promise<void>;
  readonly backend: Pick<Backend, "kind" | "types">;
}
