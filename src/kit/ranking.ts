/** What has been learnt about some strategies, by name. A name that is missing scores 0. */
export type Scores = ReadonlyMap<string, number>;

/** Gives the scores after one more outcome of the strategy `used`. It changes nothing in place. */
export type Learner = (scores: Scores, used: string, success: boolean) => Scores;

/** The strategy used gains or loses 1; then every score is multiplied by `decay`. */
export function decayingCounters(decay: number): Learner {
  return (scores, used, success) => {
    const counted = new Map(scores).set(used, (scores.get(used) ?? 0) + (success ? 1 : -1));
    return new Map([...counted].map(([name, score]) => [name, score * decay]));
  };
}

/** A success puts the strategy used ahead of all others. A failure changes nothing. */
export const moveToFront: Learner = (scores, used, success) =>
  success ? new Map(scores).set(used, Math.max(0, ...scores.values()) + 1) : scores;

/** Orders `items` by score, the best first. Ties keep their order. */
export function rank<T extends { readonly name: string }>(
  items: readonly T[],
  scores: Scores,
): T[] {
  return items.toSorted((a, b) => (scores.get(b.name) ?? 0) - (scores.get(a.name) ?? 0));
}
