// Reading a database without opening it as a store, which would bring its format up to date.
import { existsSync } from "node:fs";
import Database from "better-sqlite3";
import { Kysely, PostgresDialect, sql, SqliteDialect } from "kysely";
import { messageOf, StartupError } from "../model/errors";
import { describeLocation, isFile, isPostgresUrl, whyUnusable } from "./backends/location";
import { describeFormats, FORMAT, formatIn, STORED_FORMAT } from "./schema/migrate";
import type { Db, Tables } from "./schema/tables";

/**
 * Runs `read` on the database as it is at one moment. It writes nothing and delays no writer. The
 * format may be any up to today's, so `read` can rely only on the columns of format 1.
 */
export async function readOnly<T>(location: string, read: (db: Db) => Promise<T>): Promise<T> {
  let connection: Kysely<Tables> | undefined;
  try {
    const isPostgres = isPostgresUrl(location);
    connection = new Kysely({
      dialect: isPostgres ? await onPostgres(location) : onSqlite(location),
    });
    const transaction = connection.transaction();
    const snapshot = isPostgres
      ? transaction.setIsolationLevel("repeatable read").setAccessMode("read only")
      : transaction;
    return await snapshot.execute(async (db) => {
      await checkFormat(db);
      return read(db);
    });
  } catch (error) {
    const reason = messageOf(error).replace(/\.$/, "");
    throw new StartupError(`Cannot read the database ${describeLocation(location)}: ${reason}.`);
  } finally {
    await connection?.destroy();
  }
}

async function onPostgres(url: string): Promise<PostgresDialect> {
  const { quietPool } = await import("./backends/postgres-clients.js");
  const { inspectServer } = await import("./backends/postgres-server.js");
  const { config } = await inspectServer(url);
  return new PostgresDialect({ pool: quietPool({ ...config, max: 1 }) });
}

function onSqlite(file: string): SqliteDialect {
  if (!isFile(file)) throw new Error(whyUnusable(file));
  if (!existsSync(file)) throw new Error("there is no such file");
  // On closing, a connection that may write folds the log into the file, and one that may not
  // leaves an empty log behind.
  const database = new Database(file, { readonly: existsSync(`${file}-wal`) });
  database.pragma("query_only = ON");
  return new SqliteDialect({ database });
}

async function checkFormat(db: Db): Promise<void> {
  const { rows } = await sql
    .raw<{ format: number | null }>(STORED_FORMAT)
    .execute(db)
    .catch((error: unknown) => {
      const isMissing = /no such table|does not exist/.test(messageOf(error));
      throw isMissing ? new Error("Allot has stored nothing in it") : error;
    });
  const format = formatIn(rows);
  if (format > FORMAT) throw new Error(`a newer Allot wrote it (${describeFormats(format)})`);
}
