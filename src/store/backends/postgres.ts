import { hash, randomUUID } from "node:crypto";
import { PostgresAdapter, PostgresIntrospector, PostgresQueryCompiler } from "kysely";
import {
  type Client,
  type ClientBase,
  type ClientConfig,
  type Pool,
  type QueryConfig,
  TypeOverrides,
  types,
} from "pg";
import { codeOf, ignore } from "../../model/errors";
import {
  type Backend,
  FORMAT_AWARE,
  type Lease,
  LOCK_TIMEOUT_MS,
  type Run,
  type Transaction,
} from "./backend";
import { ImpatientClient, isOutage, quietPool } from "./postgres-clients";
import { insertStatement, type Rows } from "./writes";

/** PostgreSQL ends the session of a server that holds the write lock and is silent this long. */
const FROZEN_TIMEOUT_MS = 5000;
const CONNECT_TIMEOUT_MS = 5000;
/** Bounds the wait on a connection that went dead without a word. */
const QUERY_TIMEOUT_MS = LOCK_TIMEOUT_MS + 5000;
const LOCK_NOT_AVAILABLE = "55P03";
/** Only `off` can lose a commit that was answered. Any other setting is the operator's choice. */
const COMMIT_DURABLY = `case current_setting('synchronous_commit')
  when 'off' then set_config('synchronous_commit', 'on', true) end`;

/** One schema of a PostgreSQL database, which any number of servers may share. */
export class Postgres implements Backend {
  readonly kind = "postgres";
  readonly dialect: Backend["dialect"] = {
    createAdapter: () => new PostgresAdapter(),
    createQueryCompiler: () => new PostgresQueryCompiler(),
    createIntrospector: (db) => new PostgresIntrospector(db),
  };
  readonly types = { integer: "bigint", text: 'text collate "C"' };
  readonly isOutage = isOutage;
  readonly read: Run;
  private readonly serverId = randomUUID();
  private readonly readers: Pool;
  /** Apart from the readers, so that a flood of queries cannot starve the write loop. */
  private readonly writers: Pool;
  private readonly sessions = new Set<Client>();
  private listener: Client | undefined;
  private schema = "";

  private constructor(private readonly config: ClientConfig) {
    this.readers = quietPool({ ...config, max: 8 });
    this.writers = quietPool({ ...config, max: 1, idleTimeoutMillis: 0, pipeline: true });
    this.read = runOn(this.readers);
  }

  static async open(connectionString: string): Promise<Postgres> {
    const numbers = new TypeOverrides();
    numbers.setTypeParser(types.builtins.INT8, Number);
    numbers.setTypeParser(types.builtins.NUMERIC, Number);
    const postgres = new Postgres({
      connectionString,
      types: numbers,
      application_name: "allot",
      keepAlive: true,
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      query_timeout: QUERY_TIMEOUT_MS,
    });
    try {
      const { rows } = await postgres.readers.query<{ name: string }>(
        "select current_schema() as name",
      );
      postgres.schema = rows[0]?.name ?? "";
      return postgres;
    } catch (error) {
      await postgres.close();
      throw error;
    }
  }

  async begin(opening?: string): Promise<Transaction> {
    const client = await this.writers.connect();
    // A long batch is silent too, but unlike a frozen server it still runs timers.
    const heartbeat = setInterval(() => void client.query("").catch(ignore), FROZEN_TIMEOUT_MS / 5);
    let isOpen = true;
    const end = (isBroken: boolean): void => {
      clearInterval(heartbeat);
      // Closing the connection rolls back, and does not wait for an answer that may never come.
      if (isOpen) client.release(isBroken);
      isOpen = false;
    };
    // Each statement sees all that was committed before it, so the last sees the previous holder's.
    const results = await client
      .query<never>(
        `begin isolation level read committed;
        set local idle_in_transaction_session_timeout = ${FROZEN_TIMEOUT_MS};
        set local lock_timeout = ${LOCK_TIMEOUT_MS};
        set local ${FORMAT_AWARE.setting} = on;
        select ${COMMIT_DURABLY}, pg_advisory_xact_lock(${this.keyOf("write")});
        ${opening ?? "select where false"}`,
      )
      .catch(async (error: unknown) => {
        end(true);
        if (codeOf(error) === LOCK_NOT_AVAILABLE) await this.endStalledHolder().catch(ignore);
        throw error;
      });
    const run = runOn(client);
    let hasWritten = false;
    // No one waits for a put, so the last one shares its round trip with the commit.
    let putting: Promise<unknown> = Promise.resolve();
    return {
      opening: [results].flat().at(-1)?.rows ?? [],
      run: async (sql, parameters) => {
        hasWritten ||= !sql.startsWith("select");
        await putting;
        return run(sql, parameters);
      },
      put: async (batches) => {
        hasWritten = true;
        await putting;
        putting = client.query(putQuery(batches));
        putting.catch(ignore);
      },
      commit: async () => {
        // The first statement also fails if an earlier one did, which a bare commit would hide.
        const first = hasWritten ? `notify ${this.channel}, '${this.serverId}'` : "select";
        await Promise.all([putting, client.query(`${first}; commit`)]);
        end(false);
      },
      rollBack: () => Promise.resolve(end(true)),
    };
  }

  listen(onCommit: () => void): void {
    if (this.listener && this.sessions.has(this.listener)) return;
    const client = (this.listener = this.newSession());
    client.on("notification", ({ payload }) => payload !== this.serverId && onCommit());
    client
      .connect()
      .then(() => client.query(`listen ${this.channel}`))
      .catch(() => this.endSession(client));
  }

  async tryLease(name: string): Promise<Lease | undefined> {
    const { sessions } = this;
    const client = this.newSession();
    let isGranted = false;
    try {
      await client.connect();
      const { rows } = await client.query<{ granted: boolean }>(
        `select pg_try_advisory_lock(${this.keyOf(`lease:${name}`)}) as granted`,
      );
      isGranted = rows[0]?.granted === true;
    } finally {
      if (!isGranted) await this.endSession(client);
    }
    if (!isGranted) return undefined;
    return {
      get held(): boolean {
        return sessions.has(client);
      },
      release: () => this.endSession(client),
    };
  }

  async hasTable(run: Run, name: string): Promise<boolean> {
    const query = "select from pg_tables where schemaname = current_schema() and tablename = $1";
    return (await run(query, [name])).rows.length > 0;
  }

  async close(): Promise<void> {
    const sessions = [...this.sessions].map((client) => this.endSession(client));
    await Promise.all([...sessions, this.readers.end(), this.writers.end()]);
  }

  /** A holder of the write lock that fell silent within a statement is not idle, so never times out. */
  private async endStalledHolder(): Promise<void> {
    await this.readers.query(`select pg_terminate_backend(pid)
      from pg_locks join pg_stat_activity using (pid)
      where locktype = 'advisory' and granted and datname = current_database()
        and objsubid = 1 and (classid::bigint << 32 | objid::bigint) = ${this.keyOf("write")}
        and wait_event_type = 'Client'
        and state_change < now() - interval '${FROZEN_TIMEOUT_MS} ms'`);
  }

  private get channel(): string {
    return `allot_${this.keyOf("commits")}`;
  }

  /** Advisory locks and channels span the database, so their keys include the schema. */
  private keyOf(name: string): number {
    return hash("sha256", `${this.schema}\0${name}`, "buffer").readUIntBE(0, 6);
  }

  private newSession(): Client {
    const client = new ImpatientClient(this.config);
    client.on("error", () => void this.endSession(client));
    this.sessions.add(client);
    return client;
  }

  private async endSession(client: Client): Promise<void> {
    if (this.sessions.delete(client)) await client.end().catch(ignore);
  }
}

/** One prepared statement, and so one round trip, for any number of tables and rows. */
function putQuery(batches: readonly Rows[]): QueryConfig {
  const inserts = batches.map((batch, at) => {
    const source = `json_populate_recordset(null::"${batch.table}", $${at + 1})`;
    return `t${at} as (${insertStatement(batch, (all) => `select ${all.join(", ")} from ${source}`)})`;
  });
  const text = `with ${inserts.join(", ")} select`;
  const values = batches.map(({ rows }) => JSON.stringify(rows));
  return { name: hash("sha256", text, "base64url"), text, values };
}

function runOn(client: Pool | ClientBase): Run {
  return async (text, parameters) => {
    const { rows, rowCount } = await client.query<never>({ text, values: [...parameters] });
    return { rows, numAffectedRows: BigInt(rowCount ?? 0) };
  };
}
