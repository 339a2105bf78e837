import path from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import Database from "better-sqlite3";
import { SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler } from "kysely";
import { LRUCache } from "lru-cache";
import { codeOf, ignore, messageOf } from "../../model/errors";
import {
  type Backend,
  FORMAT_AWARE,
  type Lease,
  LOCK_TIMEOUT_MS,
  type Result,
  type Run,
  type Transaction,
} from "./backend";
import { copySqlite } from "./sqlite-copy";
import { Scanners } from "./sqlite-scanners";
import { columnsOf, insertStatement, type Rows } from "./writes";

const LOCK_RETRY_MS = 2;
const CACHED_STATEMENTS = 500;
const OUTAGE = /^SQLITE_(BUSY|LOCKED|FULL|IOERR|READONLY|CANTOPEN|NOMEM|PERM|PROTOCOL)/;

type Statement = Database.Statement<[readonly unknown[]], never>;

interface Insert {
  readonly statement: Statement;
  readonly columns: readonly string[];
}

/** A SQLite file. Reads have their own connection, so they never see a write in progress. */
export class Sqlite implements Backend {
  readonly kind = "sqlite";
  readonly dialect: Backend["dialect"] = {
    createAdapter: () => new SqliteAdapter(),
    createQueryCompiler: () => new SqliteQueryCompiler(),
    createIntrospector: (db) => new SqliteIntrospector(db),
  };
  readonly types = { integer: "integer", text: "text" };
  readonly read: Run;
  readonly scan: Run;
  private readonly write: Run;
  /** None for a database in memory, which no other connection can reach. */
  private readonly scanners: Scanners | undefined;
  private isClosed = false;
  private readonly inserts = new Map<string, Insert>();

  private constructor(
    private readonly writer: Database.Database,
    private readonly reader: Database.Database,
  ) {
    this.write = runnerOn(writer);
    this.read = runnerOn(reader);
    this.scanners = writer.memory ? undefined : new Scanners(path.resolve(writer.name));
    this.scan = this.scanners?.run ?? this.read;
  }

  static async open(file: string): Promise<Sqlite> {
    // SQLite's own waiting would block the event loop, so the writer retries instead.
    const writer = new Database(file, { timeout: 0 });
    try {
      await whenUnlocked(() => writer.pragma("journal_mode = WAL"));
      writer.pragma("synchronous = FULL");
      // On macOS a plain sync leaves the data in the drive's cache.
      writer.pragma("fullfsync = ON");
      writer.function(FORMAT_AWARE.function, () => null);
      // Rarer checkpoints than the default's, as each copies the same few pages again.
      writer.pragma("wal_autocheckpoint = 4000");
      return new Sqlite(writer, writer.memory ? writer : new Database(file));
    } catch (error) {
      writer.close();
      throw error;
    }
  }

  async begin(opening?: string): Promise<Transaction> {
    await whenUnlocked(() => this.write("begin immediate", []));
    const rollBack = (): Promise<void> => this.write("rollback", []).then(ignore, ignore);
    try {
      return {
        opening: opening ? (await this.write(opening, [])).rows : [],
        run: this.write,
        put: (batches) => new Promise((resolve) => resolve(this.put(batches))),
        commit: async () => void (await this.write("commit", [])),
        rollBack,
      };
    } catch (error) {
      await rollBack();
      throw error;
    }
  }

  beginMigration(): Promise<Transaction> {
    return this.begin();
  }

  saveCopy(label: string): string | undefined {
    if (this.writer.memory) return undefined;
    const copy = path.resolve(`${this.writer.name}.${label}.bak`);
    try {
      copySqlite(this.writer.name, copy);
    } catch (cause) {
      throw new Error(`it could not be copied to ${copy}: ${messageOf(cause)}`, { cause });
    }
    return copy;
  }

  /** Only a write can tell. */
  checkWritable(): Promise<void> {
    return Promise.resolve();
  }

  /** SQLite tells no one of a commit, so polling has to find it. */
  listen(): void {}

  /** One file has one server, which holds every lease. */
  tryLease(): Promise<Lease> {
    const lease = { held: true, release: () => Promise.resolve(void (lease.held = false)) };
    return Promise.resolve(lease);
  }

  async hasTable(run: Run, name: string): Promise<boolean> {
    const { rows } = await run("select 1 from sqlite_master where name = ?", [name]);
    return rows.length > 0;
  }

  isOutage(error: unknown): boolean {
    return this.isClosed || OUTAGE.test(codeOf(error) ?? "");
  }

  /** The writer goes last, so that it can fold the write-ahead log into the file. */
  async close(): Promise<void> {
    this.isClosed = true;
    await this.scanners?.close();
    this.reader.close();
    this.writer.close();
  }

  /** Row by row, because a statement of many rows makes SQLite copy each page that it touches. */
  private put(batches: readonly Rows[]): void {
    for (const batch of batches) {
      const { statement, columns } = this.insertFor(batch);
      for (const row of batch.rows)
        statement.run(columns.map((it): unknown => Reflect.get(row, it)));
    }
  }

  /** Rows are always whole, so a table and a key settle the statement. */
  private insertFor(batch: Rows): Insert {
    const name = `${batch.table} ${batch.key}`;
    const known = this.inserts.get(name);
    if (known) return known;
    const sql = insertStatement(batch, (all) => `values (${all.map(() => "?").join(", ")})`);
    const insert: Insert = { statement: this.writer.prepare(sql), columns: columnsOf(batch) };
    this.inserts.set(name, insert);
    return insert;
  }
}

function runnerOn(connection: Database.Database): Run {
  const statements = new LRUCache<string, Statement>({
    max: CACHED_STATEMENTS,
    memoMethod: (sql) => connection.prepare<[readonly unknown[]], never>(sql),
  });
  const run = (statement: Statement, parameters: readonly unknown[]): Result =>
    statement.reader
      ? { rows: statement.all(parameters) }
      : { rows: [], numAffectedRows: BigInt(statement.run(parameters).changes) };
  return (sql, parameters) =>
    new Promise((resolve) => resolve(run(statements.memo(sql), parameters)));
}

async function whenUnlocked(attempt: () => unknown): Promise<void> {
  const deadline = performance.now() + LOCK_TIMEOUT_MS;
  for (;;) {
    try {
      await attempt();
      return;
    } catch (error) {
      const isBusy = codeOf(error)?.startsWith("SQLITE_BUSY");
      if (!isBusy || performance.now() > deadline) throw error;
      await delay(LOCK_RETRY_MS);
    }
  }
}
