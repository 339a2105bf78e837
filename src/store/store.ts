import {
  isDatabaseFailure,
  isUnavailable,
  messageOf,
  QueryError,
  Refusal,
  StartupError,
} from "../model/errors";
import { Mutex } from "../model/mutex";
import type { Backend, Lease, Result, Run, Transaction } from "./backends/backend";
import { describeLocation, isFile, isPostgresUrl, whyUnusable } from "./backends/location";
import { describeFormats, FORMAT, formatIn, migrate, STORED_FORMAT } from "./schema/migrate";
import { queryBuilder } from "./backends/query-builder";
import { LATEST_POSITION, type Position, positionIn } from "./queries/revisions";
import { Sqlite } from "./backends/sqlite";
import type { Db } from "./schema/tables";
import type { Put } from "./backends/writes";

/** Every write opens with this, in the round trip that takes the lock. It always gives one row. */
const OPENING = `select * from (${STORED_FORMAT}) as f left join (${LATEST_POSITION}) as p on true`;

/** A load balancer should hear "not ready" before it gives up on the question. */
const READY_TIMEOUT_MS = 3000;

export interface StoreOptions {
  /** Hears what the operator should know, such as where a database was copied before its upgrade. */
  readonly onNotice?: (message: string) => void;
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
  /** Reads committed data by key, or a bounded run of it. On SQLite, nothing else runs meanwhile. */
  readonly db: Db;
  /** Reads committed data where the work can grow with a table: filtered pages, counts, statistics. */
  readonly scanDb: Db;
  private readonly writes = new Mutex();
  /** Making one costs as much as a small write, and SQLite's transactions can all share one. */
  private readonly builders = new WeakMap<Run, Db>();
  private hasWriteFailed = false;
  private isListening = false;
  private checking: Promise<void> | undefined;

  private constructor(
    private readonly backend: Backend,
    private readonly options: StoreOptions,
  ) {
    this.db = queryBuilder(backend.dialect, this.guarded(backend.read));
    this.scanDb = queryBuilder(backend.dialect, this.guarded(backend.scan));
  }

  /** Opens a SQLite file, `:memory:` or a `postgres://` URL, and brings its format up to date. */
  static async open(location: string, options: StoreOptions = {}): Promise<Store> {
    let backend: Backend | undefined;
    try {
      backend = await openBackend(location);
      const store = new Store(backend, options);
      const opened = backend;
      const notice = await store.transact(
        (writer) => migrate(writer, opened),
        () => opened.beginMigration(),
      );
      if (notice) options.onNotice?.(notice);
      return store;
    } catch (error) {
      await backend?.close();
      const reason = messageOf(isDatabaseFailure(error) ? error.cause : error).replace(/\.$/, "");
      throw new StartupError(`Cannot use the database ${describeLocation(location)}: ${reason}.`);
    }
  }

  /** As {@link scanDb}, but it begins no further statement once `signal` has aborted. */
  scanUntil(signal: AbortSignal | undefined): Db {
    if (!signal) return this.scanDb;
    return this.scanDb.withPlugin({
      transformQuery({ node }) {
        signal.throwIfAborted();
        return node;
      },
      transformResult: ({ result }) => Promise.resolve(result),
    });
  }

  /** Runs `work` under the write lock, as one transaction. It returns once that is durable. */
  write<T>(work: (db: Db, put: Put) => Promise<T>): Promise<T> {
    return this.transact(({ db, put }) => work(db, put));
  }

  /** As {@link write}, and tells `work` how far the database has got, at no further round trip. */
  writeFromLatest<T>(work: (db: Db, put: Put, latest: Position) => Promise<T>): Promise<T> {
    return this.transact(({ db, put, rows }) => {
      this.options.onStatement?.(LATEST_POSITION);
      return work(db, put, positionIn(rows));
    });
  }

  /** Resolves when the transactions that this process has asked for so far have ended. */
  untilUnlocked(): Promise<void> {
    return this.writes.run(() => Promise.resolve());
  }

  /** Calls back when another process commits, if the database tells. Repeat it to reconnect. */
  listen(onCommit: () => void): void {
    const { notice } = this.backend;
    if (notice && !this.isListening) this.options.onNotice?.(notice);
    this.isListening = true;
    this.backend.listen(onCommit);
  }

  /** Throws `UNAVAILABLE`, within three seconds, unless the database can be read and written. */
  checkReady(): Promise<void> {
    const check = (this.checking ??= this.probe().finally(() => (this.checking = undefined)));
    return new Promise((resolve, reject) => {
      const late = (): void =>
        reject(unavailable(new Error("The database did not answer in time.")));
      const timer = setTimeout(late, READY_TIMEOUT_MS);
      void check.then(resolve, reject).finally(() => clearTimeout(timer));
    });
  }

  /** Claims a job that only one of the servers on this database should do. */
  tryLease(name: string): Promise<Lease | undefined> {
    return this.backend.tryLease(name).catch(this.fail);
  }

  close(): Promise<void> {
    return this.writes.run(() => this.backend.close());
  }

  /** It asks for the write lock only after a write has failed: a busy lock is no fault. */
  private async probe(): Promise<void> {
    try {
      refuseLaterFormat(formatIn((await this.backend.read(STORED_FORMAT, [])).rows));
      await this.backend.checkWritable();
      if (this.hasWriteFailed) await this.write(writeNothing);
    } catch (error) {
      throw isUnavailable(error) ? error : unavailable(error);
    }
  }

  private transact<T>(
    work: (writer: Writer) => Promise<T>,
    begin = (): Promise<Transaction> => this.backend.begin(OPENING),
  ): Promise<T> {
    return this.writes.run(async () => {
      let transaction: Transaction | undefined;
      try {
        transaction = await begin().catch(this.fail);
        refuseLaterFormat(formatIn(transaction.opening));
        const result = await work(this.writerOn(transaction));
        await transaction.commit().catch(this.fail);
        this.hasWriteFailed = false;
        return result;
      } catch (error) {
        this.hasWriteFailed ||= isUnavailable(error);
        await transaction?.rollBack();
        throw error;
      }
    });
  }

  private writerOn(transaction: Transaction): Writer {
    const run = this.guarded(transaction.run);
    const put: Put = async (...all) => {
      const batches = all.filter(({ rows }) => rows.length > 0);
      for (const { table } of batches) this.options.onStatement?.(`insert into "${table}"`);
      if (batches.length > 0) await transaction.put(batches).catch(this.fail);
    };
    const db = this.builders.get(transaction.run) ?? queryBuilder(this.backend.dialect, run);
    this.builders.set(transaction.run, db);
    return { db, put, run, rows: transaction.opening };
  }

  private guarded(run: Run): Run {
    return (sql, parameters) => {
      this.options.onStatement?.(sql);
      return run(sql, parameters).catch(this.fail);
    };
  }

  private readonly fail = (cause: unknown): never => {
    throw this.backend.isOutage(cause) ? unavailable(cause) : new QueryError(cause);
  };
}

async function openBackend(location: string): Promise<Backend> {
  if (location.trim() === "") throw new Error("its name is empty");
  // Its driver is slow to load, and most commands never need it.
  if (isPostgresUrl(location))
    return (await import("./backends/postgres.js")).Postgres.open(location);
  if (!isFile(location)) throw new Error(whyUnusable(location));
  return Sqlite.open(location);
}

/** It is `UNAVAILABLE` because a retry may reach a server that has been upgraded. */
function refuseLaterFormat(found: number): void {
  if (found <= FORMAT) return;
  const message = "A newer Allot has upgraded the database. Stop this server and upgrade it.";
  throw new Refusal("UNAVAILABLE", message, new Error(describeFormats(found)));
}

function unavailable(cause: unknown): Refusal {
  const message =
    "The database is unavailable. A retry with the same task id or idempotency key is safe.";
  return new Refusal("UNAVAILABLE", message, cause);
}

/** Adds a row and takes it away again, so that the commit reaches the disk. */
async function writeNothing(db: Db): Promise<void> {
  await db.insertInto("allot_formats").values({ version: 0 }).execute();
  await db.deleteFrom("allot_formats").where("version", "=", 0).execute();
}
