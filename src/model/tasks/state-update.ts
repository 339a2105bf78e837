/** Asks that a strategy's class update one key of its state, on assignment and on an outcome. */
export interface StateUpdate {
  /** The strategy's branch, and the profile that it was planned for. */
  readonly branch: string;
  readonly profile?: string;
  readonly key: string;
  /** What the strategy wants to be reminded of. */
  readonly note?: unknown;
}
