// The first contact with a PostgreSQL server: how to reach it, and whether Allot can work with it.
import { type ClientConfig, TypeOverrides, types } from "pg";
import { codeOf, ignore, messageOf } from "../../model/errors";
import { LOCK_TIMEOUT_MS } from "./backend";
import { ImpatientClient } from "./postgres-clients";
import { parametersOf, urlsToTry } from "./postgres-url";

const CONNECT_TIMEOUT_MS = 5000;
/** PostgreSQL cancels a statement after this long, unless its operator has chosen a time. */
const STATEMENT_TIMEOUT_MS = LOCK_TIMEOUT_MS + 2000;
/** Bounds the wait on a connection that went dead without a word. */
const QUERY_TIMEOUT_MS = LOCK_TIMEOUT_MS + 5000;

/** `SQL_ASCII` converts nothing, so it keeps UTF-8 as it comes. */
const ENCODINGS = ["UTF8", "SQL_ASCII"];

const OPTIONS_ADVICE =
  "leave options out of the URL, and set them for the role, as in ALTER ROLE allot SET search_path = NAME";

/** What was found out about a server. */
export interface PostgresServer {
  readonly config: ClientConfig;
  readonly schema: string;
  /** Behind a pooler, each transaction may get another session, so nothing may outlast one. */
  readonly isPooled: boolean;
}

interface Facts {
  readonly schema: string | null;
  readonly encoding: string;
  readonly pid: number;
  readonly statement_timeout: string;
  readonly search_path: string;
}

const FACTS = `select current_schema() as schema, pg_backend_pid() as pid,
  current_setting('server_encoding') as encoding,
  current_setting('statement_timeout') as statement_timeout,
  current_setting('search_path') as search_path`;

/** Connects once, and throws the reason if Allot cannot use the database. */
export async function inspectServer(url: string): Promise<PostgresServer> {
  const { client, config } = await connect(url);
  const { rows } = await client.query<Facts>(FACTS).finally(() => client.end().catch(ignore));
  const [facts] = rows;
  if (!facts?.schema) throw new Error("no schema of its search_path exists and may be used");
  if (!ENCODINGS.includes(facts.encoding)) {
    const advice = "use a database that was made with ENCODING 'UTF8'";
    throw new Error(`its encoding is ${facts.encoding}, which cannot hold all text; ${advice}`);
  }
  // A pooler makes up the process id that it gives a client.
  const isPooled = facts.pid !== Reflect.get(client, "processID");
  if (isPooled && isPathDropped(url, facts.search_path)) {
    throw new Error(`its pooler drops the search_path option; ${OPTIONS_ADVICE}`);
  }
  // PgBouncer refuses a connection that asks for a time-out.
  const mayTimeOut = !isPooled && facts.statement_timeout === "0";
  return {
    config: mayTimeOut ? { ...config, statement_timeout: STATEMENT_TIMEOUT_MS } : config,
    schema: facts.schema,
    isPooled,
  };
}

async function connect(url: string): Promise<{ client: ImpatientClient; config: ClientConfig }> {
  const failures: unknown[] = [];
  for (const connectionString of urlsToTry(url)) {
    const config = configFor(connectionString);
    const client = new ImpatientClient(config).on("error", ignore);
    try {
      await client.connect();
      return { client, config };
    } catch (error) {
      await client.end().catch(ignore);
      if (/unsupported startup parameter/.test(messageOf(error))) {
        throw new Error(`its pooler says "${messageOf(error)}"; ${OPTIONS_ADVICE}`);
      }
      failures.push(error);
      if (!mayDependOnTls(error)) break;
    }
  }
  throw failures.findLast((it) => !lacksTls(it)) ?? failures[0];
}

function configFor(connectionString: string): ClientConfig {
  const numbers = new TypeOverrides();
  numbers.setTypeParser(types.builtins.INT8, Number);
  numbers.setTypeParser(types.builtins.NUMERIC, Number);
  return {
    connectionString,
    types: numbers,
    application_name: "allot",
    keepAlive: true,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    query_timeout: QUERY_TIMEOUT_MS,
  };
}

/** Whether the connection's options ask for another first schema than the session has. */
function isPathDropped(url: string, searchPath: string): boolean {
  const options = parametersOf(url).get("options") ?? process.env.PGOPTIONS ?? "";
  const wanted = /search_path=([^\s,]+)/.exec(options)?.[1];
  return wanted !== undefined && wanted !== searchPath.split(",")[0];
}

function lacksTls(error: unknown): boolean {
  return messageOf(error) === "The server does not support SSL connections";
}

/** `pg_hba.conf` turns a connection away with 28000, and PgBouncer with 08P01. */
function mayDependOnTls(error: unknown): boolean {
  return lacksTls(error) || ["28000", "08P01"].includes(codeOf(error) ?? "");
}
