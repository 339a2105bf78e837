import type { IncomingHttpHeaders } from "node:http";
import type { Access } from "../../api/access";
import type { Keys } from "../../engine/services/keys";
import { type ApiKey, hashOfKey } from "../../model/api-key";
import { ignore, Refusal } from "../../model/errors";
import { ROLES } from "../../model/roles";
import { checkOrigin } from "./origins";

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
  /** By the hash of each key that is not revoked. */
  private activeKeys = new Map<string, Access>();
  private version = 0;
  private hasHadKeys = false;
  /** When the latest finished read of the keys began, by the monotonic clock. */
  private readAt = -Infinity;
  private reading: Promise<void> | undefined;
  private readonly listeners = new Set<() => void>();
  private polling: NodeJS.Timeout | undefined;

  constructor(
    private readonly keys: Keys,
    private readonly options: AuthenticatorOptions,
  ) {}

  /** Whether no key has ever been made. */
  async isKeyless(): Promise<boolean> {
    await this.refresh(0);
    return !this.hasHadKeys;
  }

  /**
   * What the caller may do. Throws `UNAUTHENTICATED`, `FORBIDDEN` or `UNAVAILABLE`. A WebSocket
   * passes its own `authorization`.
   */
  async authenticate(
    headers: IncomingHttpHeaders,
    authorization = headers.authorization,
  ): Promise<Access> {
    const hash = hashIn(authorization);
    const known = hash === undefined ? undefined : this.activeKeys.get(hash);
    // An unknown key may have been made a moment ago, and a clerk's id given to someone else.
    const isInDoubt = hash !== undefined && (!known || known.role === "clerk");
    await this.refresh(isInDoubt ? 0 : KEYS_MAX_AGE_MS);
    return this.accessOf(hash, headers);
  }

  /** As {@link authenticate}, but by the keys as they were last read. */
  lastKnownAccess(headers: IncomingHttpHeaders, authorization = headers.authorization): Access {
    return this.accessOf(hashIn(authorization), headers);
  }

  /** Calls back within a second of any change to the keys, until `signal` aborts. All share one poll. */
  onChange(listener: () => void, signal: AbortSignal): void {
    if (signal.aborted) return;
    this.listeners.add(listener);
    // While the keys cannot be read, events cannot either, so a connection may sit it out.
    const poll = (): void => void (this.reading ?? this.refresh(0)).catch(ignore);
    this.polling ??= setInterval(poll, KEYS_MAX_AGE_MS / 2);
    signal.addEventListener("abort", () => {
      this.listeners.delete(listener);
      if (this.listeners.size > 0) return;
      clearInterval(this.polling);
      this.polling = undefined;
    });
  }

  private accessOf(hash: string | undefined, headers: IncomingHttpHeaders): Access {
    if (!this.hasHadKeys && this.options.isLoopback) {
      checkOrigin(headers, this.options.corsOrigins);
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
  private async refresh(maxAgeMs: number): Promise<void> {
    const oldest = performance.now() - maxAgeMs;
    while (this.readAt < oldest) {
      await (this.reading ??= this.readKeys().finally(() => (this.reading = undefined)));
    }
  }

  private async readKeys(): Promise<void> {
    const startedAt = performance.now();
    const version = await this.keys.version();
    if (version !== this.version) {
      const all = await this.keys.all();
      this.activeKeys = new Map();
      for (const key of all) {
        const access = accessGivenBy(key);
        if (access) this.activeKeys.set(key.hash, access);
      }
      this.hasHadKeys ||= all.length > 0;
      this.version = version;
      for (const listener of this.listeners) listener();
    }
    this.readAt = startedAt;
  }
}

function accessGivenBy({ name, profile, clerkId, revokedAt, ...key }: ApiKey): Access | undefined {
  const role = ROLES.find((it) => it === key.role);
  if (!role || revokedAt !== null || (role === "clerk") !== (clerkId !== null)) return undefined;
  return { role, actor: name, profile: profile ?? undefined, clerkId: clerkId ?? undefined };
}

function hashIn(authorization = ""): string | undefined {
  const key = /^Bearer +(\S+) *$/i.exec(authorization)?.[1];
  return key === undefined ? undefined : hashOfKey(key);
}
