import type { Candidate } from "../../model/clerks/candidate";
import type { Pool } from "../../model/clerks/pool";
import type { Lesson, PolicyVersion } from "../../model/tasks/resolution";
import type { ClerkTest, Picker } from "../families";

/** What a strategy returns: searches to try in order. Get them from the context, and join them as lists. */
export type Searches = readonly (Search | Skip | Contest)[];

/** Which clerks are wanted, how they score, and which picker breaks ties. */
export interface Search {
  readonly kind: "search";
  /** @internal The branch names down to the strategy that asked for it. */
  readonly path: readonly string[];
  /** @internal The clerks considered: those who are in all of these pools. */
  readonly among: readonly Pool[];
  /** @internal Words that follow "clerks" in the explanation. */
  readonly description: string;
  /** @internal */
  readonly tests: readonly ClerkTest[];
  /** @internal */
  readonly score: ((candidate: Candidate) => number) | undefined;
  /** @internal Words that follow "ranks first by" in the explanation. */
  readonly rankedBy: string;
  /** @internal */
  readonly picker: Picker;
  /** @internal */
  readonly note: string | undefined;
  /** @internal */
  readonly person: Person | undefined;
  /** @internal Sentences that say how the strategies above came to this search. */
  readonly grounds: readonly string[];
  /** @internal The memo that holds the picker's state. */
  readonly rotation: string | undefined;
  /** @internal The memo that names the one clerk wanted. `among` is who it named when planned. */
  readonly holderOf: string | undefined;
  /** @internal The memos that will name the clerk whom this search finds. */
  readonly stickyMemos: readonly string[];
  /** @internal */
  readonly lessons: readonly Lesson[];
}

/** @internal The words for a search that wants one clerk, whom the explanation then names. */
export interface Person {
  /** Such as "the owner of account …". */
  readonly role: string;
  /** The sentence for when there is no such clerk. */
  readonly ifNone: string;
}

/** A strategy that did not apply. It finds nobody, and the explanation says why. */
export interface Skip {
  readonly kind: "skip";
  /** @internal */
  readonly path: readonly string[];
  /** @internal */
  readonly note: string;
  /** @internal Sentences that say how the strategies above came to this one. */
  readonly grounds?: readonly string[];
}

/** Each proposal finds its clerk, and the clerk with the lowest load wins. */
export interface Contest {
  readonly kind: "contest";
  /** @internal */
  readonly proposals: readonly Searches[];
}

/** All that deciding needs to know about a request. It holds nothing of the roster. */
export interface Plan {
  /** The branch that was called. */
  readonly strategy: string;
  readonly searches: Searches;
  readonly policies: readonly PolicyVersion[];
  /** The topics whose change makes this plan out of date. */
  readonly dependsOn: readonly string[];
  /** When time alone makes it out of date. */
  readonly expiresAt: number;
  /** The branches in it that plug-ins serve. */
  readonly plugins: readonly string[];
}

/** Every search of a plan, in order. */
export function allSearches(searches: Searches): Search[] {
  return searches.flatMap((it) => {
    if (it.kind === "contest") return it.proposals.flatMap(allSearches);
    return it.kind === "search" ? [it] : [];
  });
}

/** The memos that deciding on this plan, and committing the decision, will read. */
export function memosOf(plan: Plan): string[] {
  return allSearches(plan.searches).flatMap(({ rotation, stickyMemos }) =>
    rotation === undefined ? stickyMemos : [rotation, ...stickyMemos],
  );
}
