/** The bounds on what a caller may send. docs/limits.md lists them for operators. */
export const LIMITS = {
  listItems: 1000,
  nesting: 16,
  strategies: 256,
  pageSize: 500,
  /** The periods of one `statisticsSeries`: enough for a month by the hour. */
  periods: 1000,
  textLength: 10_000,
  /** Ids and names are index keys, which PostgreSQL caps at about 2,700 bytes. */
  nameLength: 256,
  /** Requests that may wait for the write loop at once. */
  waitingWrites: 10_000,
} as const;

/** The largest GraphQL `Int`. */
export const MAX_INT = 2 ** 31 - 1;
