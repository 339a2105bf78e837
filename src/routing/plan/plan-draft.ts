import type { Account } from "../../model/account";
import { ignore } from "../../model/errors";
import type { Policy } from "../../model/policy";
import type { PolicyVersion, Reviews } from "../../model/tasks/resolution";
import type { Pacer } from "../pacer";
import type { StrategySet } from "../strategy-set";
import type { Plan, Searches } from "./plan";
import { type PlanSubject, TaskReads } from "./task-reads";

/** Stored data that plans may load. Look-ups of one request are batched. */
export interface Lookups {
  account(id: string): Promise<Account | undefined>;
  /** The version that routes: the one asked for, else the latest. */
  policy(name: string, version: number | null): Promise<Policy | undefined>;
  state(key: string): Promise<unknown>;
}

/** What a plan is made for, and from. */
export interface PlanRequest {
  readonly subject: PlanSubject;
  readonly profile: string | undefined;
  readonly lookups: Lookups;
  /** A clerk's reviews in a span of milliseconds that ends at the moment of asking. */
  readonly reviews: (clerkId: string, span: number) => Reviews;
  readonly epoch: number;
  readonly pacer: Pacer;
  /** Whether the task is stored already, so that there is no caller to refuse. */
  readonly isStored?: boolean;
  /** Is awaited before each plug-in runs. */
  readonly beforePlugin?: () => Promise<void>;
}

const NONE: readonly never[] = [];

/** What is noted while one plan is made, wherever in the input it happens. */
export class PlanDraft {
  readonly reads: TaskReads;
  policies: readonly PolicyVersion[] = NONE;
  dependsOn: readonly string[] = NONE;
  plugins: readonly string[] = NONE;
  expiresAt = Infinity;
  /** Whether the conditions have read the task alone, and so give the same results for ever. */
  conditionsArePure = true;
  /** How many strategies the input holds, with the policies expanded so far. */
  strategyCount = 0;

  constructor(
    readonly set: StrategySet,
    readonly request: PlanRequest,
  ) {
    // The subject may be a whole request, which a kept plan must not hold on to.
    const { id, facts, createdAt, now } = request.subject;
    this.reads = new TaskReads({ id, facts, createdAt, now });
  }

  finish(strategy: string, searches: Searches): Plan {
    const { policies, dependsOn, expiresAt, plugins, reads } = this;
    const { factsReadLate } = this.set;
    const alsoRead = plugins.reduce((bits, it) => bits | (factsReadLate.get(it) ?? 0), 0);
    const onLateRead = plugins.length > 0 ? lateReadNoter(factsReadLate, plugins) : ignore;
    reads.finish(alsoRead, this.conditionsArePure, onLateRead);
    const { epoch } = this.request;
    return { strategy, searches, policies, dependsOn, epoch, expiresAt, reads, plugins };
  }
}

/** Made apart, so that a kept plan does not hold on to its request's look-ups. */
function lateReadNoter(
  factsReadLate: Map<string, number>,
  plugins: readonly string[],
): (bit: number) => void {
  return (bit) => {
    for (const it of plugins) factsReadLate.set(it, (factsReadLate.get(it) ?? 0) | bit);
  };
}

/** The list with `item` in it. Most of a plan's lists stay empty, and then share one array. */
export function including<T>(list: readonly T[], item: T): readonly T[] {
  return list.includes(item) ? list : list.concat([item]);
}
