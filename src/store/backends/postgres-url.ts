// The driver reads some of a URL otherwise than libpq, and so than psql and pg_dump. Here a URL either
// gets libpq's meaning or is refused.
import { Client } from "pg";

/** The driver would skip these, and might then connect to another database than was meant. */
const UNSUPPORTED = ["dbname", "hostaddr", "service"];

/** For each `sslmode`, the modes to try in turn. The driver itself never tries a second. */
const ATTEMPTS = new Map([
  ["disable", ["disable"]],
  ["allow", ["disable", "require"]],
  ["prefer", ["require", "disable"]],
  ["require", ["require"]],
  ["verify-ca", ["verify-ca"]],
  ["verify-full", ["verify-full"]],
  // This one is the driver's own.
  ["no-verify", ["prefer"]],
]);

const HOSTS = /^[^/]+\/\/(?:[^/?#]*@)?([^/?#]*)/;

/** The URLs to give the driver, in turn. A later one is for when the server refuses the way of an earlier. */
export function urlsToTry(url: string): string[] {
  const parameters = parametersOf(url);
  const unsupported = UNSUPPORTED.find((it) => parameters.has(it));
  if (unsupported) {
    const advice = "name the host and the database as in postgres://HOST/DATABASE";
    throw new Error(`the parameter ${unsupported} is not supported; ${advice}`);
  }
  if ((parameters.get("host") || HOSTS.exec(url)?.[1] || process.env.PGHOST)?.includes(",")) {
    throw new Error("several hosts are not supported; give one name that leads to the primary");
  }

  const trustsSystem = parameters.get("sslrootcert") === "system";
  const withMode = (mode: string): string =>
    `${url.replace(/#.*/, "")}${url.includes("?") ? "&" : "?"}uselibpqcompat=true&sslmode=${mode}` +
    (trustsSystem ? "&sslrootcert=" : "");
  if (trustsSystem) return [withMode("verify-full")];

  const given = parameters.get("sslmode") || (parameters.has("ssl") ? "" : process.env.PGSSLMODE);
  if (!given && [...parameters.keys()].some((it) => it.startsWith("ssl"))) return [url];
  const mode = given || "allow";
  const attempts = ATTEMPTS.get(mode);
  if (!attempts) throw new Error(`sslmode must be one of ${[...ATTEMPTS.keys()].join(", ")}`);
  const isSocket = new Client(withMode("disable")).host.startsWith("/");
  if (isSocket) return [withMode("disable")];
  // The public authorities sign for anyone, so without one's own the host's name must match too.
  if (mode === "verify-ca" && !parameters.get("sslrootcert")) return [withMode("verify-full")];
  return attempts.map(withMode);
}

/** libpq takes URLs that `new URL` does not, such as one with a user and no host. */
export function parametersOf(url: string): URLSearchParams {
  return new URLSearchParams(/\?([^#]*)/.exec(url)?.[1]);
}
