import { hash } from "node:crypto";
import type { Pool, PoolClient, QueryResult } from "pg";
import { ignore } from "../../model/errors";
import { FORMAT_AWARE, LOCK_TIMEOUT_MS, type Transaction } from "./backend";
import { runOn } from "./postgres-clients";
import { insertStatement, type Rows } from "./writes";

/** PostgreSQL ends the session of a server that holds the write lock and is silent this long. */
export const FROZEN_TIMEOUT_MS = 5000;

/** Only `off` can lose a commit that was answered. Any other setting is the operator's choice. */
const COMMIT_DURABLY = `case current_setting('synchronous_commit')
  when 'off' then set_config('synchronous_commit', 'on', true) end`;

/** What all the writes of one server have in common. */
export interface WriteSettings {
  /** The key of the advisory lock that is the write lock. */
  readonly lock: number;
  /** The statement that tells other servers of a commit. */
  readonly notify: string;
  /** Whether a statement may be prepared once for later transactions. */
  readonly mayPrepare: boolean;
}

/** Takes a connection and the write lock, and runs `opening`, all in one round trip. */
export async function beginOn(
  pool: Pool,
  { lock, notify, mayPrepare }: WriteSettings,
  opening: string,
): Promise<Transaction> {
  const client = await pool.connect();
  const end = keepAlive(client);
  const prepared = (text: string, values: string[] = []): Promise<QueryResult<never>> => {
    const name = mayPrepare ? hash("sha256", text, "base64url") : undefined;
    return client.query<never>({ name, text, values });
  };
  shareWrite(client);
  // Each statement sees all that was committed before it, so the last sees the previous holder's.
  const [, opened] = await Promise.all([
    client.query(`begin isolation level read committed;
      set local idle_in_transaction_session_timeout = ${FROZEN_TIMEOUT_MS};
      set local lock_timeout = ${LOCK_TIMEOUT_MS};
      set local ${FORMAT_AWARE.setting} = on;
      select ${COMMIT_DURABLY}, pg_advisory_xact_lock(${lock})`),
    prepared(opening),
  ]).catch((error: unknown) => {
    end(true);
    throw error;
  });
  const run = runOn(client);
  let hasWritten = false;
  // No one waits for a put, so the last one shares its round trip with the commit.
  let putting: Promise<unknown> = Promise.resolve();
  return {
    opening: opened.rows,
    run: async (sql, parameters) => {
      hasWritten ||= !sql.startsWith("select");
      await putting;
      return run(sql, parameters);
    },
    put: async (batches) => {
      hasWritten = true;
      await putting;
      shareWrite(client);
      putting = prepared(
        putStatement(batches),
        batches.map(({ rows }) => JSON.stringify(rows)),
      );
      putting.catch(ignore);
    },
    commit: async () => {
      // The first statement also fails if an earlier one did, which a bare commit would hide.
      await Promise.all([putting, client.query(`${hasWritten ? notify : "select"}; commit`)]);
      end(false);
    },
    rollBack: () => Promise.resolve(end(true)),
  };
}

/** Shows PostgreSQL that this server is not frozen, until the result gives the connection back. */
function keepAlive(client: PoolClient): (isBroken: boolean) => void {
  // A long batch is silent too, but unlike a frozen server it still runs timers.
  const heartbeat = setInterval(() => void client.query("").catch(ignore), FROZEN_TIMEOUT_MS / 5);
  let isOpen = true;
  return (isBroken) => {
    clearInterval(heartbeat);
    // Closing the connection rolls back, and does not wait for an answer that may never come.
    if (isOpen) client.release(isBroken);
    isOpen = false;
  };
}

/** One statement, and so one round trip, for any number of tables and rows. */
function putStatement(batches: readonly Rows[]): string {
  const inserts = batches.map((batch, at) => {
    const source = `json_populate_recordset(null::"${batch.table}", $${at + 1})`;
    return `t${at} as (${insertStatement(batch, (all) => `select ${all.join(", ")} from ${source}`)})`;
  });
  return `with ${inserts.join(", ")} select`;
}

/** The queries that are made before the next wait go out in one write, and wake PostgreSQL once. */
function shareWrite({ connection: { stream } }: PoolClient): void {
  stream.cork();
  process.nextTick(() => stream.uncork());
}
