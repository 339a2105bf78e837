import type { Plan, Search, Searches, Skip } from "../plan/plan";
import { endsDecision, failedStep } from "../plan/steps";
import { withTimeLimit } from "../plugin-guard";
import type { DecisionContext, Eligibility } from "./context";
import { eligibilityOf } from "./eligibility";
import { pick, type Winner } from "./pick";

/** What was tried, in order, and who was found. */
export interface Decision {
  readonly tried: readonly (Eligibility | Skip)[];
  readonly winner: Winner | undefined;
  /** The plug-in's failure that ended the decision, if one did. */
  readonly failure?: Error;
  /** The searches whose plug-in failed just now, each with what stands in for it in `tried`. */
  readonly failedSearches?: ReadonlyMap<Search, Skip>;
}

/** Synchronous and pure: the first search with a free clerk wins. */
export function decide(plan: Plan, context: DecisionContext): Decision {
  const { barred, lapsedBy } = context;
  if (lapsedBy.length === 0) return new Attempt(context).on(plan);

  const without = (lapsed: readonly string[]): Attempt =>
    new Attempt({ ...context, barred: new Set([...barred, ...lapsed]) });
  const strict = without(lapsedBy).on(plan);
  if (strict.winner || strict.failedSearches) return strict;
  // No one else is free, so whoever of them let it go earliest is asked again.
  const free = new Set(
    strict.tried.flatMap((it) => ("kind" in it ? [] : it.barredButFree.map(({ id }) => id))),
  );
  const earliest = lapsedBy.findIndex((id) => free.has(id) && !barred.has(id));
  return without(earliest < 0 ? [] : lapsedBy.slice(earliest + 1)).on(plan);
}

/** As {@link decide}, where a caller waits: a failure that the decision reaches refuses them. */
export function decideOrRefuse(plan: Plan, context: DecisionContext): Decision {
  const decision = decide(plan, context);
  if (decision.failure) throw decision.failure;
  return decision;
}

/** Does some work with a search. If a plug-in's code in it fails, gives what stands in for it. */
export function trySearch<T>(search: Search, work: () => T): T | Skip {
  if (!search.callsPlugin) return work();
  try {
    return withTimeLimit(work);
  } catch (error) {
    return failedStep(search, error);
  }
}

/** One pass through a plan. */
class Attempt {
  private readonly tried: (Eligibility | Skip)[] = [];
  private failure: Error | undefined = undefined;
  private failedSearches: Map<Search, Skip> | undefined = undefined;

  constructor(private readonly context: DecisionContext) {}

  on({ searches }: Plan): Decision {
    const winner = this.firstWinner(searches);
    const { tried, failedSearches } = this;
    return { tried, winner, failure: winner ? undefined : this.failure, failedSearches };
  }

  private firstWinner(searches: Searches): Winner | undefined {
    for (const step of searches) {
      if (this.failure) break;
      let winner: Winner | undefined;
      if (step.kind === "skip") this.skip(step);
      else if (step.kind === "search") winner = this.search(step);
      else {
        const proposed = step.proposals.flatMap((it) => this.firstWinner(it) ?? []);
        // A contest reaches all its proposals, so it is not won while one has failed.
        if (!this.failure) [winner] = proposed.sort((a, b) => a.clerk.load - b.clerk.load);
      }
      if (winner) return winner;
    }
    return undefined;
  }

  private search(search: Search): Winner | undefined {
    const result = trySearch(search, () => {
      const found = eligibilityOf(search, this.context);
      return { found, winner: found.eligible.length ? pick(found, this.context) : undefined };
    });
    if ("kind" in result) {
      (this.failedSearches ??= new Map()).set(search, result);
      return this.skip(result);
    }
    this.tried.push(result.found);
    return result.winner;
  }

  private skip(step: Skip): undefined {
    this.tried.push(step);
    if (endsDecision(step)) this.failure = step.failure;
  }
}
