import { hash, randomUUID } from "node:crypto";
import { PostgresAdapter, PostgresIntrospector, PostgresQueryCompiler } from "kysely";
import type { Client, Pool } from "pg";
import { codeOf, ignore } from "../../model/errors";
import type { Backend, Lease, Run, Transaction } from "./backend";
import { ImpatientClient, isOutage, lastRows, quietPool, runOn } from "./postgres-clients";
import { inspectServer, type PostgresServer } from "./postgres-server";
import { beginOn, FROZEN_TIMEOUT_MS, type WriteSettings } from "./postgres-transaction";

const LOCK_NOT_AVAILABLE = "55P03";

/** Asks for the table locks of a decision. Writers share these, so only another program delays it. */
const WRITABLE = `set local lock_timeout = 500;
  lock table revisions, workloads, tasks, resolutions, events in row exclusive mode;
  select current_setting('transaction_read_only') = 'off' as writable`;

const POOLED =
  "PostgreSQL is behind a pooler, so other servers' commits are found by polling, not by notification.";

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
  readonly scan: Run;
  readonly notice: string | undefined;
  private readonly serverId = randomUUID();
  // Three pools, so that no kind of work can starve another of connections.
  private readonly readers: Pool;
  private readonly scanners: Pool;
  private readonly writers: Pool;
  private readonly writeSettings: WriteSettings;
  private readonly sessions = new Set<Client>();
  private listener: Client | undefined;

  private constructor(private readonly server: PostgresServer) {
    const { config, isPooled } = server;
    this.readers = quietPool({ ...config, max: 5 });
    this.scanners = quietPool({ ...config, max: 3, connectionTimeoutMillis: config.query_timeout });
    this.writers = quietPool({ ...config, max: 1, idleTimeoutMillis: 0, pipeline: true });
    this.read = runOn(this.readers);
    this.scan = runOn(this.scanners);
    this.notice = isPooled ? POOLED : undefined;
    this.writeSettings = {
      lock: this.keyOf("write"),
      notify: `notify ${this.channel}, '${this.serverId}'`,
      mayPrepare: !isPooled,
    };
  }

  static async open(url: string): Promise<Postgres> {
    return new Postgres(await inspectServer(url));
  }

  begin(opening: string): Promise<Transaction> {
    return this.beginOn(this.writers, opening);
  }

  async beginMigration(): Promise<Transaction> {
    const patient = quietPool({ ...this.server.config, query_timeout: undefined, pipeline: true });
    // A pool that is told to end closes its connection when the transaction gives it back.
    return this.beginOn(patient, "set local statement_timeout = 0").finally(
      () => void patient.end(),
    );
  }

  /** That is for `pg_dump`. */
  saveCopy(): undefined {}

  async checkWritable(): Promise<void> {
    const results = await this.readers.query<{ writable: boolean }>(WRITABLE);
    if (!lastRows(results)[0]?.writable) throw new Error("The database is read-only.");
  }

  listen(onCommit: () => void): void {
    if (this.server.isPooled || (this.listener && this.sessions.has(this.listener))) return;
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
      const key = this.keyOf(`lease:${name}`);
      // Only an open transaction keeps its session behind a pooler. Between statements it has no
      // snapshot, so it does not hold up vacuuming.
      const results = await client.query<{ granted: boolean }>(
        this.server.isPooled
          ? `begin isolation level read committed;
            set local idle_in_transaction_session_timeout = 0;
            select pg_try_advisory_xact_lock(${key}) as granted`
          : `select pg_try_advisory_lock(${key}) as granted`,
      );
      isGranted = lastRows(results)[0]?.granted === true;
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
    await Promise.all([...sessions, this.readers.end(), this.scanners.end(), this.writers.end()]);
  }

  private beginOn(pool: Pool, opening: string): Promise<Transaction> {
    return beginOn(pool, this.writeSettings, opening).catch(async (error: unknown) => {
      if (codeOf(error) === LOCK_NOT_AVAILABLE) await this.endStalledHolder().catch(ignore);
      throw error;
    });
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
    return hash("sha256", `${this.server.schema}\0${name}`, "buffer").readUIntBE(0, 6);
  }

  private newSession(): Client {
    const client = new ImpatientClient(this.server.config);
    client.on("error", () => void this.endSession(client));
    this.sessions.add(client);
    return client;
  }

  private async endSession(client: Client): Promise<void> {
    if (this.sessions.delete(client)) await client.end().catch(ignore);
  }
}
