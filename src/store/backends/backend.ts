import type { Dialect } from "kysely";
import type { Rows } from "./writes";

/** How long a write waits for the write lock before it gives up as `UNAVAILABLE`. */
export const LOCK_TIMEOUT_MS = 10_000;

/** Runs one statement. */
export type Run = (sql: string, parameters: readonly unknown[]) => Promise<Result>;

export interface Result {
  /** Kysely knows the rows' type from the query; no driver does. */
  readonly rows: never[];
  readonly numAffectedRows?: bigint;
}

/** A transaction that holds the write lock. */
export interface Transaction {
  /** The rows of the query that it was begun with. */
  readonly opening: Result["rows"];
  readonly run: Run;
  /** Writes batches, none of them empty. It may not wait: then a failure fails the next step. */
  put(batches: readonly Rows[]): Promise<void>;
  /** Returns once the writes are durable. */
  commit(): Promise<void>;
  /** Never throws, and is harmless after a failed commit. */
  rollBack(): Promise<void>;
}

/** A claim that one server at a time can hold. */
export interface Lease {
  /** False once it is released, or lost with its connection. */
  readonly held: boolean;
  release(): Promise<void>;
}

/** All that differs between SQLite and PostgreSQL. */
export interface Backend {
  readonly dialect: Omit<Dialect, "createDriver">;
  /** The column types for a 64-bit integer and for text that sorts by code point. */
  readonly types: { readonly integer: string; readonly text: string };
  /** Runs a query on committed data. */
  readonly read: Run;
  /**
   * Takes the write lock and then, in the same round trip, runs the query `opening`. The store calls
   * this for one transaction at a time.
   */
  begin(opening?: string): Promise<Transaction>;
  /** Calls back soon after another process commits, if the database can tell. Safe to repeat. */
  listen(onCommit: () => void): void;
  tryLease(name: string): Promise<Lease | undefined>;
  hasTable(run: Run, name: string): Promise<boolean>;
  close(): Promise<void>;
}
