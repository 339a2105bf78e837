// Connections whose failure neither ends the process nor keeps it from ending.
import { Client, Pool, type PoolConfig } from "pg";
import { ignore } from "../../model/errors";

const GOODBYE_TIMEOUT_MS = 2000;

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
