import type { Review, Reviews } from "../../model/tasks/resolution";

const NO_REVIEWS: Reviews = { count: 0, total: 0 };

/** One clerk's reviews as parallel lists, oldest first. Each total includes all earlier ratings. */
interface History {
  readonly times: number[];
  readonly totals: number[];
  readonly resolutionIds: number[];
}

/** Every review, so that a clerk's count and total in any window take one binary search. */
export class ReviewLog {
  size = 0;
  private readonly byClerk = new Map<string, History>();

  since(clerkId: string, time: number): Reviews {
    const history = this.byClerk.get(clerkId);
    if (!history) return NO_REVIEWS;
    const { times, totals } = history;
    const first = firstFrom(times, time);
    return { count: times.length - first, total: (totals.at(-1) ?? 0) - (totals[first - 1] ?? 0) };
  }

  /** Adding a review again changes nothing. */
  add({ clerkId, resolutionId, rating, createdAt }: Review): void {
    const history = this.byClerk.get(clerkId) ?? { times: [], totals: [], resolutionIds: [] };
    this.byClerk.set(clerkId, history);
    const { times, totals, resolutionIds } = history;
    if (resolutionIds.includes(resolutionId, firstFrom(times, createdAt))) return;
    const at = firstFrom(times, createdAt + 1);
    times.splice(at, 0, createdAt);
    resolutionIds.splice(at, 0, resolutionId);
    totals.splice(at, 0, totals[at - 1] ?? 0);
    addFrom(totals, at, rating);
    this.size += 1;
  }

  remove({ clerkId, resolutionId, rating }: Review): void {
    const history = this.byClerk.get(clerkId);
    const at = history?.resolutionIds.lastIndexOf(resolutionId) ?? -1;
    if (!history || at < 0) return;
    for (const list of [history.times, history.totals, history.resolutionIds]) list.splice(at, 1);
    addFrom(history.totals, at, -rating);
    this.size -= 1;
  }
}

/** The place of the first time that is not before `time`. */
function firstFrom(times: readonly number[], time: number): number {
  let [low, high] = [0, times.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((times[middle] ?? Infinity) < time) low = middle + 1;
    else high = middle;
  }
  return low;
}

function addFrom(totals: number[], start: number, amount: number): void {
  for (let at = start; at < totals.length; at++) totals[at] = (totals[at] ?? 0) + amount;
}
