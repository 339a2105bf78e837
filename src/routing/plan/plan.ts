// What planning makes, and deciding reads.
import type { Candidate } from "../../model/clerks/candidate";
import type { Phrase, Pool } from "../../model/clerks/pool";
import type { PolicyVersion } from "../../model/tasks/resolution";
import type { StateUpdate } from "../../model/tasks/state-update";
import type { TaskReads } from "./task-reads";

/** What a filter's class returns: a test that runs later, on the roster of that moment. */
export interface ClerkTest {
  passes(candidate: Candidate): boolean;
  /** If given, everyone who passes is in one of these pools. It spares looking at the others. */
  readonly within?: readonly Pool[];
  /** Tells this test from others in a rotation's name. The default is the filter's input. */
  readonly key?: string;
  /** What an explanation says of one clerk, and of several, who fail it. */
  readonly outsiders?: Phrase;
  /** @internal Whether it runs a plug-in's code. */
  readonly callsPlugin?: boolean;
  /** @internal Whether it is known to read only the clerk's record, so that its result can be kept. */
  readonly readsRecordOnly?: boolean;
}

/** What a picker's class returns. */
export interface Picker {
  /** Words for the explanation that fit before "of 3 free clerks", such as "the least loaded". */
  readonly description?: string;
  /** Set this to keep state between decisions. Without a name, each set of clerks has its own. */
  readonly rotation?: { readonly name?: string | null };
  /** Chooses among free clerks with the best score. There is at least one; they are in id order. */
  pick(candidates: readonly Candidate[], context: PickContext): Candidate | undefined;
}

/** What a picker may use besides the candidates. What it stores is kept if the decision commits. */
export interface PickContext {
  /** What was last remembered in this rotation. */
  readonly state: unknown;
  /** Keeps a JSON value for the rotation's next pick. */
  readonly remember: (state: unknown) => void;
  /**
   * JSON values by name, such as one for each clerk, which the rotations of one pool share whatever
   * their filters. Only the values that are set are written, so it suits a large pool.
   */
  readonly shared: {
    get(name: string): unknown;
    set(name: string, value: unknown): void;
    entries(): Iterable<readonly [name: string, value: unknown]>;
  };
  /** Names this search's pools, filters and ranking: the same for the same set of clerks. */
  readonly selection: string;
  /** A number from 0 up to 1. */
  readonly random: () => number;
  /** Whether a clerk is still on the roster. */
  readonly isOnRoster: (id: string) => boolean;
}

/** What a strategy returns: searches to try in order. Get them from the context, and join them as lists. */
export type Searches = readonly (Search | Skip | Contest)[];

/** Which clerks are wanted, how they score, and which picker breaks ties. */
export interface Search {
  readonly kind: "search";
  /** @internal The branch names down to the strategy that asked for it. */
  readonly path: readonly string[];
  /** @internal The clerks considered: those who are in all of these pools. */
  readonly among: readonly Pool[];
  /** @internal Words that follow "clerks" in the explanation, if the pools' own will not do. */
  readonly description: string | undefined;
  /** @internal */
  readonly tests: readonly ClerkTest[];
  /** @internal */
  readonly score: ((candidate: Candidate) => number) | undefined;
  /** @internal Words that follow "ranks first by" in the explanation. */
  readonly rankedBy: string;
  /** @internal */
  readonly picker: Picker;
  /** @internal */
  readonly rotation: Rotation | undefined;
  /** @internal */
  readonly note: string | undefined;
  /** @internal */
  readonly person: Person | undefined;
  /** @internal Sentences that say how the strategies above came to this search. */
  readonly reasons: readonly string[];
  /** @internal */
  readonly stateUpdates: readonly StateUpdate[];
  /** @internal Whether a test, the score or the picker runs a plug-in's code. */
  readonly callsPlugin: boolean;
  /** @internal Whether the decision goes on if that code fails. */
  readonly skipFailures: boolean;
}

/** @internal Where a picker's state is stored. */
export interface Rotation {
  readonly stateKey: string;
  readonly sharedKey: string;
  readonly selection: string;
}

/** The words for a search that wants one clerk, whom the explanation then names. */
export interface Person {
  /** Such as "the owner of account …". */
  readonly role: string;
  /** The sentence for when there is no such clerk. */
  readonly ifNone: string;
}

/** A strategy that did not apply, or that failed. It finds nobody, and the explanation says why. */
export interface Skip {
  readonly kind: "skip";
  /** @internal */
  readonly path: readonly string[];
  /** @internal */
  readonly note: string;
  /** @internal Sentences that say how the strategies above came to this one. */
  readonly reasons?: readonly string[];
  /** @internal Set if a plug-in failed. A decision that comes this far ends here, unless `skipFailures`. */
  readonly failure?: Error;
  /** @internal */
  readonly skipFailures?: boolean;
}

/** Each proposal finds its clerk, and the clerk with the lowest load wins. */
export interface Contest {
  readonly kind: "contest";
  /** @internal */
  readonly proposals: readonly Searches[];
}

/** @internal All that deciding needs to know about a request. It holds nothing of the roster. */
export interface Plan {
  /** The branch that was called. */
  readonly strategy: string;
  readonly searches: Searches;
  readonly policies: readonly PolicyVersion[];
  /** The topics whose change makes this plan out of date. */
  readonly dependsOn: readonly string[];
  /** The count of changed topics from before the plan read anything. */
  readonly epoch: number;
  /** When time alone makes it out of date, whatever the task's age. */
  readonly expiresAt: number;
  /** What it read of its task. It holds for every task that agrees in that. */
  readonly reads: TaskReads;
  /** The branches in it that plug-ins serve. */
  readonly plugins: readonly string[];
}
