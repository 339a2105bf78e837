// These errors never quote the value: a URL may hold a password or a token.
import { StartupError } from "../../model/errors";

/** PostgreSQL caps an index key at about 2,700 bytes. */
const MAX_URL_LENGTH = 2000;

/** The bounds that Standard Webhooks sets. */
const SECRET_BYTES = { min: 24, max: 64 };

export interface Receiver {
  /** Where to post. A user name and password in it are sent as basic authentication. */
  readonly target: URL;
  /** The URL without them. It names the receiver in the database, whatever the password becomes. */
  readonly url: string;
}

export function receiverAt(text: string): Receiver {
  const target = URL.parse(text);
  if (target?.protocol !== "http:" && target?.protocol !== "https:") {
    throw new StartupError("A webhook must be a full URL that starts with http:// or https://.");
  }
  const url = target.origin + target.pathname + target.search;
  if (url.length > MAX_URL_LENGTH) {
    throw new StartupError(`A webhook's URL may have at most ${MAX_URL_LENGTH} characters.`);
  }
  try {
    decodeURIComponent(`${target.username}:${target.password}`);
  } catch {
    throw new StartupError("A % in a webhook's user name or password must be written as %25.");
  }
  return { target, url };
}

export function checkSecret(secret: string): void {
  const encoded = secret.replace(/^whsec_/, "");
  const key = Buffer.from(encoded, "base64");
  const { min, max } = SECRET_BYTES;
  if (key.toString("base64") === encoded && key.length >= min && key.length <= max) return;
  throw new StartupError(
    `The webhook secret must be "whsec_" and then ${min} to ${max} random bytes in base64, ` +
      "as from `echo whsec_$(openssl rand -base64 32)`.",
  );
}
