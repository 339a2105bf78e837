import type { StrategySource } from "../kit";

export const LOG_LEVELS = ["debug", "info", "warn", "error", "silent"] as const;

export const DEFAULTS = {
  port: 4000,
  host: "127.0.0.1",
  db: "allot.db",
  demoDb: "allot-demo.db",
} as const;

/** Settings of a server. Each is optional. */
export interface ServerOptions {
  /** A SQLite file, `:memory:` or a `postgres://` URL. The default is `allot.db`. */
  readonly db?: string;
  /** The default is 4000. With 0, any free port is taken. */
  readonly port?: number;
  /** The default is 127.0.0.1. An address that is not loopback needs a key to have been made. */
  readonly host?: string;
  /** Serves a small made-up roster, by default from `allot-demo.db`. */
  readonly demo?: boolean;
  /** Your own strategies, filters, pickers and conditions: classes, or instances of them. */
  readonly plugins?: readonly StrategySource[];
  /** The origins whose pages may call the API, such as `https://desk.example.com`, or `*`. */
  readonly corsOrigins?: readonly string[];
  /** URLs that are sent every event, signed as Standard Webhooks specifies. */
  readonly webhooks?: readonly string[];
  /** `whsec_` and 24 to 64 bytes in base64. By default, each webhook gets a secret of its own. */
  readonly webhookSecret?: string;
  /** Deletes finished history after this many days. By default, it is kept for ever. */
  readonly retainDays?: number;
  /** The default is `info`, which has no line for a request that succeeds. */
  readonly logLevel?: (typeof LOG_LEVELS)[number];
  /** Takes each line of the log. The default is standard error. */
  readonly logStream?: { write(line: string): void };
  /** @internal */
  readonly clock?: () => number;
  /** @internal */
  readonly random?: () => number;
  /** @internal */
  readonly upkeep?: "auto" | "manual";
  /** @internal */
  readonly onStatement?: (sql: string) => void;
}
