import { setTimeout as delay } from "node:timers/promises";
import Database from "better-sqlite3";
import { SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler } from "kysely";
import {
  type Backend,
  type Lease,
  LOCK_TIMEOUT_MS,
  type Result,
  type Run,
  type Transaction,
} from "./backend";

const LOCK_RETRY_MS = 2;
const CACHED_STATEMENTS = 500;

/** A SQLite file. Reads have their own connection, so they never see a write in progress. */
export class Sqlite implements Backend {
  readonly dialect: Backend["dialect"] = {
    createAdapter: () => new SqliteAdapter(),
    createQueryCompiler: () => new SqliteQueryCompiler(),
    createIntrospector: (db) => new SqliteIntrospector(db),
  };
  readonly types = { integer: "integer", text: "text" };
  readonly read: Run;
  private readonly write: Run;

  private constructor(
    private readonly writer: Database.Database,
    private readonly reader: Database.Database,
  ) {
    this.write = runOn(writer);
    this.read = runOn(reader);
  }

  static async open(file: string): Promise<Sqlite> {
    // SQLite's own waiting would block the event loop, so the writer retries instead.
    const writer = new Database(file, { timeout: 0 });
    try {
      await whenUnlocked(() => writer.pragma("journal_mode = WAL"));
      writer.pragma("synchronous = FULL");
      return new Sqlite(writer, writer.memory ? writer : new Database(file));
    } catch (error) {
      writer.close();
      throw error;
    }
  }

  async begin(): Promise<Transaction> {
    await whenUnlocked(() => this.write("begin immediate", []));
    return {
      run: this.write,
      commit: async () => void (await this.write("commit", [])),
      rollBack: () => this.write("rollback", []).then(ignore, ignore),
    };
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

  close(): Promise<void> {
    this.reader.close();
    this.writer.close();
    return Promise.resolve();
  }
}

function runOn(connection: Database.Database): Run {
  const statements = new Map<string, Database.Statement<[readonly unknown[]], never>>();
  const run = (sql: string, parameters: readonly unknown[]): Result => {
    let statement = statements.get(sql);
    if (!statement) {
      if (statements.size >= CACHED_STATEMENTS) statements.clear();
      statement = connection.prepare<[readonly unknown[]], never>(sql);
      statements.set(sql, statement);
    }
    if (statement.reader) return { rows: statement.all(parameters) };
    return { rows: [], numAffectedRows: BigInt(statement.run(parameters).changes) };
  };
  return (sql, parameters) => new Promise((resolve) => resolve(run(sql, parameters)));
}

async function whenUnlocked(attempt: () => unknown): Promise<void> {
  const deadline = performance.now() + LOCK_TIMEOUT_MS;
  for (;;) {
    try {
      await attempt();
      return;
    } catch (error) {
      if (!isBusy(error) || performance.now() > deadline) throw error;
      await delay(LOCK_RETRY_MS);
    }
  }
}

function isBusy(error: unknown): boolean {
  const code = typeof error === "object" && error !== null && "code" in error && error.code;
  return String(code).startsWith("SQLITE_BUSY");
}

function ignore(): void {}
