import type { Dialect } from "kysely";
import type { Rows } from "./writes";

/** How long a write waits for the write lock before it gives up as `UNAVAILABLE`. */
export const LOCK_TIMEOUT_MS = 10_000;

/**
 * How a connection shows the database's triggers that it checks the format before it writes: by a
 * setting on PostgreSQL, and by having a function on SQLite. A server that lacks the function logs
 * its name, which is therefore a sentence. Both are part of the stored format.
 */
export const FORMAT_AWARE = {
  setting: "allot.format_aware",
  function:
    "writing as an older Allot. A newer one has upgraded this database; stop this server and upgrade it",
} as const;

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
  readonly kind: "sqlite" | "postgres";
  readonly dialect: Omit<Dialect, "createDriver">;
  /** The column types for a 64-bit integer and for text that sorts by code point. */
  readonly types: { readonly integer: string; readonly text: string };
  /** Runs a short query on committed data. */
  readonly read: Run;
  /** Runs a query that may be long on committed data, where it delays no write and no short query. */
  readonly scan: Run;
  /**
   * Takes the write lock and then, in the same round trip, runs the query `opening`. The store calls
   * this for one transaction at a time.
   */
  begin(opening: string): Promise<Transaction>;
  /** Takes the write lock for a migration, whose statements may take any time. */
  beginMigration(): Promise<Transaction>;
  /** Copies the committed data to a file, if the database is one, and gives the copy's path. */
  saveCopy(label: string): string | undefined;
  /** Throws if the database is known to refuse writes. It does not wait for the write lock. */
  checkWritable(): Promise<void>;
  /** Calls back soon after another process commits, if the database can tell. Safe to repeat. */
  listen(onCommit: () => void): void;
  /** What the operator of a server should know about how this database is reached. */
  readonly notice?: string;
  tryLease(name: string): Promise<Lease | undefined>;
  hasTable(run: Run, name: string): Promise<boolean>;
  /** Whether a failure lies with the database or the way to it, and not with the statement. */
  isOutage(error: unknown): boolean;
  close(): Promise<void>;
}
