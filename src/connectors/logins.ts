/** The clerks' ids. Trackers ignore the letter case of a login, and Allot does not. */
export class Roster {
  private readonly ids: ReadonlySet<string>;
  private readonly byLowerCase: ReadonlyMap<string, string>;

  constructor(ids: readonly string[]) {
    this.ids = new Set(ids);
    this.byLowerCase = new Map(ids.map((id) => [id.toLowerCase(), id]));
  }

  /** The id of the clerk with this login, if there is one. */
  idOf(login: string): string | undefined {
    return this.ids.has(login) ? login : this.byLowerCase.get(login.toLowerCase());
  }
}

/** Whether two logins are one person's. Null is nobody. */
export function isSameLogin(a: string | null, b: string | null): boolean {
  return a?.toLowerCase() === b?.toLowerCase();
}

export function hasLogin(logins: readonly string[], login: string | null): boolean {
  return logins.some((it) => isSameLogin(it, login));
}
