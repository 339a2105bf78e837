import { type DatabaseConnection, type Driver, Kysely, SqliteAdapter } from "kysely";
import type { Backend, Run } from "./backend";
import type { Db } from "../schema/tables";

/** Kysely over one way of running statements. Connections and transactions stay the backend's. */
export function queryBuilder(dialect: Backend["dialect"], run: Run): Db {
  const unsupported = (): never => {
    throw new Error("Use Store.write for a transaction, and pages in place of a stream.");
  };
  const connection: DatabaseConnection = {
    executeQuery: ({ sql, parameters }) => run(sql, parameters),
    streamQuery: unsupported,
  };
  const driver: Driver = {
    init: () => Promise.resolve(),
    acquireConnection: () => Promise.resolve(connection),
    releaseConnection: () => Promise.resolve(),
    destroy: () => Promise.resolve(),
    beginTransaction: unsupported,
    commitTransaction: unsupported,
    rollbackTransaction: unsupported,
  };
  return new Kysely({ dialect: { ...dialect, createDriver: () => driver } });
}

/** For the few statements that the two databases spell differently. */
export function isSqlite(db: Db): boolean {
  return db.getExecutor().adapter instanceof SqliteAdapter;
}
