import { isDatabaseFailure, messageOf, QueryError, Refusal, StartupError } from "../model/errors";
import { Mutex } from "../model/mutex";
import type { Backend, Lease, Result, Run } from "./backends/backend";
import { describeLocation, isFile, isPostgresUrl } from "./backends/location";
import { describeFormats, FORMAT, formatIn, migrate, STORED_FORMAT } from "./schema/migrate";
import { Postgres } from "./backends/postgres";
import { queryBuilder } from "./backends/query-builder";
import { LATEST_POSITION, type Position, positionIn } from "./queries/revisions";
import { Sqlite } from "./backends/sqlite";
import type { Db } from "./schema/tables";
import type { Put } from "./backends/writes";

/** Every write opens with this, in the round trip that takes the lock. It always gives one row. */
const OPENING = `select * from (${STORED_FORMAT}) as f left join (${LATEST_POSITION}) as p on true`;

export interface StoreOptions {
  /** Sees every statement, for tests that count them. */
  readonly onStatement?: (sql: string) => void;
}

/** The ways into one transaction, and the rows of its opening query. */
interface Writer {
  readonly db: Db;
  readonly put: Put;
  readonly run: Run;
  readonly rows: Result["rows"];
}

/**
 * The database, which is the only truth and the only lock. An outage is thrown as `UNAVAILABLE`, and
 * any other failed statement as a `QueryError`.
 */
export class Store {
  /** Reads committed data. */
  readonly db: Db;
  private readonly writes = new Mutex();
  /** Making one costs as much as a small write, and SQLite's transactions can all share one. */
  private readonly builders = new WeakMap<Run, Db>();

  private constructor(
    private readonly backend: Backend,
    private readonly options: StoreOptions,
  ) {
    this.db = queryBuilder(backend.dialect, this.guarded(backend.read));
  }

  /** Opens a SQLite file, `:memory:` or a `postgres://` URL, and brings its format up to date. */
  static async open(location: string, options: StoreOptions = {}): Promise<Store> {
    let backend: Backend | undefined;
    try {
      backend = await openBackend(location);
      const store = new Store(backend, options);
      const opened = backend;
      await store.transact((writer) => migrate(writer, opened));
      return store;
    } catch (error) {
      await backend?.close();
      const reason = messageOf(isDatabaseFailure(error) ? error.cause : error).replace(/\.$/, "");
      throw new StartupError(`Cannot use the database ${describeLocation(location)}: ${reason}.`);
    }
  }

  /** Runs `work` under the write lock, as one transaction. It returns once that is durable. */
  write<T>(work: (db: Db, put: Put) => Promise<T>): Promise<T> {
    return this.transact(({ db, put }) => work(db, put), OPENING);
  }

  /** As {@link write}, and tells `work` how far the database has got, at no further round trip. */
  writeFromLatest<T>(work: (db: Db, put: Put, latest: Position) => Promise<T>): Promise<T> {
    return this.transact(({ db, put, rows }) => {
      this.options.onStatement?.(LATEST_POSITION);
      return work(db, put, positionIn(rows));
    }, OPENING);
  }

  /** Calls back when another process commits, if the database tells. Repeat it to reconnect. */
  listen(onCommit: () => void): void {
    this.backend.listen(onCommit);
  }

  /** Claims a job that only one of the servers on this database should do. */
  tryLease(name: string): Promise<Lease | undefined> {
    return this.backend.tryLease(name).catch(this.fail);
  }

  close(): Promise<void> {
    return this.writes.run(() => this.backend.close());
  }

  private transact<T>(work: (writer: Writer) => Promise<T>, opening?: string): Promise<T> {
    return this.writes.run(async () => {
      const transaction = await this.backend.begin(opening).catch(this.fail);
      const run = this.guarded(transaction.run);
      const put: Put = async (...all) => {
        const batches = all.filter(({ rows }) => rows.length > 0);
        for (const { table } of batches) this.options.onStatement?.(`insert into "${table}"`);
        if (batches.length > 0) await transaction.put(batches).catch(this.fail);
      };
      try {
        refuseLaterFormat(formatIn(transaction.opening));
        const db = this.builders.get(transaction.run) ?? queryBuilder(this.backend.dialect, run);
        this.builders.set(transaction.run, db);
        const result = await work({ db, put, run, rows: transaction.opening });
        await transaction.commit().catch(this.fail);
        return result;
      } catch (error) {
        await transaction.rollBack();
        throw error;
      }
    });
  }

  private guarded(run: Run): Run {
    return (sql, parameters) => {
      this.options.onStatement?.(sql);
      return run(sql, parameters).catch(this.fail);
    };
  }

  private readonly fail = (cause: unknown): never => {
    if (!this.backend.isOutage(cause)) throw new QueryError(cause);
    const message =
      "The database is unavailable. A retry with the same task id or idempotency key is safe.";
    throw new Refusal("UNAVAILABLE", message, cause);
  };
}

async function openBackend(location: string): Promise<Backend> {
  if (location.trim() === "") throw new Error("its name is empty");
  if (isPostgresUrl(location)) return Postgres.open(location);
  if (!isFile(location)) throw new Error("give a file or a postgres:// URL");
  return Sqlite.open(location);
}

/** It is `UNAVAILABLE` because a retry may reach a server that has been upgraded. */
function refuseLaterFormat(found: number): void {
  if (found <= FORMAT) return;
  const message = "A newer Allot has upgraded the database. Stop this server and upgrade it.";
  throw new Refusal("UNAVAILABLE", message, new Error(describeFormats(found)));
}
