// Connections whose failure neither ends the process nor keeps it from ending.
import {
  Client,
  type ClientBase,
  DatabaseError,
  Pool,
  type PoolConfig,
  type QueryResult,
  type QueryResultRow,
} from "pg";
import { ignore } from "../../model/errors";
import type { Run } from "./backend";

const GOODBYE_TIMEOUT_MS = 2000;

/**
 * The SQLSTATEs of a lost or refused connection (08, 28, 3D), a conflict with another session (40),
 * a lack of room (53), an operator or a time-out (57), an I/O error (58), a read-only database, a
 * session that idled too long, and a lock that was not granted.
 */
const OUTAGE = /^(08|28|3D|40|53|57|58|25006|25P03|25P04|55P03)/;

/** An error that is not the server's is the connection's, unless the driver was misused. */
export function isOutage(error: unknown): boolean {
  if (!(error instanceof DatabaseError)) return !(error instanceof TypeError);
  return error.severity === "FATAL" || OUTAGE.test(error.code ?? "");
}

/** When it is ended, it does not wait for ever on a peer that has fallen silent. */
export class ImpatientClient extends Client {
  override end(): Promise<void>;
  override end(onEnd: (error: Error) => void): void;
  override end(onEnd?: (error: Error) => void): Promise<void> | void {
    setTimeout(() => this.connection.stream.destroy(), GOODBYE_TIMEOUT_MS).unref();
    return onEnd ? super.end(onEnd) : super.end();
  }
}

/** A lost connection fails its next query. As an unheard event it would end the process. */
export function quietPool(config: PoolConfig): Pool {
  return new Pool({ ...config, Client: ImpatientClient })
    .on("error", ignore)
    .on("connect", (it) => it.on("error", ignore));
}

export function runOn(client: Pool | ClientBase): Run {
  return async (text, parameters) => {
    const { rows, rowCount } = await client.query<never>({ text, values: [...parameters] });
    return { rows, numAffectedRows: BigInt(rowCount ?? 0) };
  };
}

/** The rows of a query's last statement. For several, the driver gives a list that its types hide. */
export function lastRows<Row extends QueryResultRow>(results: QueryResult<Row>): Row[] {
  return [results].flat().at(-1)?.rows ?? [];
}
