/** Whether a `--db` value names a PostgreSQL database. Anything else is a SQLite file. */
export function isPostgresUrl(location: string): boolean {
  return /^postgres(ql)?:\/\//i.test(location);
}

/** A `--db` value for messages and logs: a URL loses its user, password and parameters. */
export function describeLocation(location: string): string {
  if (!location.includes("://")) return location;
  // A stray "@", "/" or "#" in a password makes the URL parse wrongly, or not at all.
  const url = URL.canParse(location) ? new URL(location) : undefined;
  const isSound = url && !`${url.pathname}${url.search}${url.hash}`.includes("@");
  return isSound ? `${url.protocol}//${url.host}${url.pathname}` : "at the given URL";
}
