import type { IncomingHttpHeaders } from "node:http";
import type { Access } from "../../api/context";
import type { Keys } from "../../engine/services/keys";
import { hashOfKey } from "../../model/api-key";
import { Refusal } from "../../model/errors";
import { ROLES } from "../../model/roles";
import { checkSite } from "./site";

/** How old the keys in memory may be, and so how long a revoked key may still work. */
export const KEYS_MAX_AGE_MS = 500;

const OPEN_ACCESS: Access = { role: "admin" };

interface AuthenticatorOptions {
  /** Only a server on a loopback address may be open. */
  readonly isLoopback: boolean;
  readonly corsOrigins: readonly string[];
}

/** Decides who may use the server, over HTTP and WebSocket alike. */
export class Authenticator {
  private activeKeys = new Map<string, Access>();
  private hasHadKeys = false;
  /** When the latest finished read of the keys began, by the monotonic clock. */
  private readAt = -Infinity;
  private reading: Promise<void> | undefined;

  constructor(
    private readonly keys: Keys,
    private readonly options: AuthenticatorOptions,
  ) {}

  /** Whether no key has ever been made. */
  async isKeyless(): Promise<boolean> {
    await this.readKeysSince(performance.now());
    return !this.hasHadKeys;
  }

  /**
   * What the caller may do. Throws `UNAUTHENTICATED`, `FORBIDDEN` or `UNAVAILABLE`. It is cheap, so
   * a long-lived connection can repeat it. A WebSocket passes its own `authorization`.
   */
  async authenticate(
    headers: IncomingHttpHeaders,
    authorization: string | undefined = headers.authorization,
  ): Promise<Access> {
    const key = /^Bearer +(\S+) *$/i.exec(authorization ?? "")?.[1];
    const hash = key === undefined ? undefined : hashOfKey(key);
    // An unknown key may have been made a moment ago, by another process.
    const isUnknown = hash !== undefined && !this.activeKeys.has(hash);
    await this.readKeysSince(performance.now() - (isUnknown ? 0 : KEYS_MAX_AGE_MS));

    if (!this.hasHadKeys && this.options.isLoopback) {
      checkSite(headers, this.options.corsOrigins);
      return OPEN_ACCESS;
    }
    if (hash === undefined) {
      const message = 'This server needs a key. Send it as "Authorization: Bearer KEY".';
      throw new Refusal("UNAUTHENTICATED", message);
    }
    const access = this.activeKeys.get(hash);
    if (!access) throw new Refusal("UNAUTHENTICATED", "The key is unknown or has been revoked.");
    return access;
  }

  /** Callers share reads, so a flood of wrong keys costs one query at a time. */
  private async readKeysSince(time: number): Promise<void> {
    while (this.readAt < time) {
      await (this.reading ??= this.readKeys().finally(() => (this.reading = undefined)));
    }
  }

  private async readKeys(): Promise<void> {
    const startedAt = performance.now();
    const rows = await this.keys.all();
    this.activeKeys = new Map();
    for (const { hash, profile, revokedAt, role: stored } of rows) {
      const role = ROLES.find((it) => it === stored);
      if (role && revokedAt === null) {
        this.activeKeys.set(hash, { role, profile: profile ?? undefined });
      }
    }
    this.hasHadKeys ||= rows.length > 0;
    this.readAt = startedAt;
  }
}
