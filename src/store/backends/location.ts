/** Whether a `--db` value names a PostgreSQL database. */
export function isPostgresUrl(location: string): boolean {
  return /^postgres(ql)?:\/\//i.test(location);
}

/** How libpq's other form of connection string starts, as in `host=db dbname=allot`. */
const KEYWORDS =
  /^\s*(host|hostaddr|port|dbname|user|service|options|passfile|ssl\w+|application_name|connect_timeout|target_session_attrs)\s*=/i;

/** Whether a `--db` value is a path, and not some connection string, which may hold a password. */
export function isFile(location: string): boolean {
  return !/\w\w:\/\/|^\s*postgres(ql)?:|\bpassword\s*=/i.test(location) && !KEYWORDS.test(location);
}

/** Why a value that is neither a file nor a PostgreSQL URL is refused. */
export function whyUnusable(location: string): string {
  const advice = "give a file or a postgres:// URL";
  return KEYWORDS.test(location) ? `keyword=value settings are not supported: ${advice}` : advice;
}

/** A `--db` value for messages and logs: a URL loses its user, password and parameters. */
export function describeLocation(location: string): string {
  if (isFile(location)) return location;
  // A stray "@", "/" or "#" in a password makes the URL parse wrongly, or not at all.
  const url = URL.canParse(location) ? new URL(location) : undefined;
  const isSound = url?.host && !`${url.pathname}${url.search}${url.hash}`.includes("@");
  return isSound ? `${url.protocol}//${url.host}${url.pathname}` : "at the given URL";
}
