// What the engine is asked, and what it answers.
import type { ClerkSnapshot } from "../model/clerks/clerk";
import type { ExplainedDecision, Resolution } from "../model/tasks/resolution";
import type { TaskChanges, TaskDraft } from "../model/tasks/facts";
import type { Task } from "../model/tasks/task";
import type { Pacer } from "../routing/pacer";
import type { FilterChoice, StrategyChoice } from "../routing/plan/plan-context";
import type { Lookups } from "../routing/plan/plan-draft";
import type { StrategySource } from "../kit";
import type { Scratch } from "./state/scratch";

export interface EngineOptions {
  /** A SQLite file, `:memory:` or a `postgres://` URL. */
  readonly db: string;
  readonly plugins?: readonly StrategySource[];
  /** Milliseconds since 1970. */
  readonly clock?: () => number;
  /** A number from 0 up to 1. */
  readonly random?: () => number;
  /**
   * `auto`, the default, watches for other processes' commits and for what falls due. `manual` does
   * so only on `settle()` and before each request. `off` leaves the queue to other processes.
   */
  readonly upkeep?: "auto" | "manual" | "off";
  /** For a simulation: keeps what decisions need in memory, and stores nothing in `db`. */
  readonly scratch?: Scratch;
  /** What the roster and the queue may take. The default follows from the heap's limit. */
  readonly heapBytes?: number;
  /** Hears of failures that have no caller. */
  readonly onError?: (error: unknown) => void;
  /** Hears of each resolution that this engine has committed. */
  readonly onResolution?: (resolution: Resolution) => void;
  /** Hears what the operator should know about the database. */
  readonly onNotice?: (message: string) => void;
  readonly onStatement?: (sql: string) => void;
}

/** Who asks. */
export interface Caller {
  readonly profile?: string;
  /** The name of the caller's key, for the events and policies that the request makes. */
  readonly actor?: string;
  /** Set for a clerk's own key. It can change no one else's task or availability. */
  readonly clerkId?: string;
  /** The request's own DataLoaders. Without them, new ones are made. */
  readonly lookups?: Lookups;
  /** Counts the whole request's work, and stops it if the caller goes before it reaches the lock. */
  readonly pacer?: Pacer;
}

export interface ResolveRequest {
  readonly input: StrategyChoice;
  readonly task?: TaskDraft | null;
  readonly idempotencyKey?: string | null;
  /** The clerk whom a person has chosen. */
  readonly assignTo?: string | null;
}

/** What must hold for a task to be changed. */
export interface Preconditions {
  readonly ifVersion?: number | null;
}

export interface ReassignRequest extends Preconditions {
  /** The default is the task's own. */
  readonly input?: StrategyChoice | null;
  readonly changes?: TaskChanges | null;
  readonly excludeHolder?: boolean;
  /** More clerks to bar, in the same way. */
  readonly exclude?: readonly string[] | null;
}

export interface CompleteRequest extends Preconditions {
  /** Who must have the task. */
  readonly clerkId?: string | null;
}

export interface HoldRequest extends Preconditions {
  readonly until?: Date | number | null;
}

export interface AvailabilityRequest {
  readonly clerkId: string;
  readonly available: boolean;
  readonly releaseTasks?: boolean;
}

export enum BatchMode {
  OPTIMAL = "OPTIMAL",
  IN_ORDER = "IN_ORDER",
}

export interface BatchRequest {
  readonly input: StrategyChoice;
  readonly tasks: readonly TaskDraft[];
  readonly mode: BatchMode;
}

/** A resolution with its clerk and task as they were at the commit. */
export interface Answer {
  readonly resolution: Resolution;
  readonly clerk: ClerkSnapshot | null;
  readonly task: Task | null;
}

export interface PreviewRequest {
  readonly input: StrategyChoice;
  readonly task?: TaskDraft | null;
  /** The instant to decide for. The default is now. */
  readonly at?: number | null;
}

export interface Preview {
  readonly decision: ExplainedDecision;
  readonly clerk: ClerkSnapshot | null;
}

export interface ClerkQuery {
  /** Text in the id, name or email address. */
  readonly search?: string | null;
  readonly where?: readonly FilterChoice[] | null;
  readonly first: number;
  /** A clerk's id. */
  readonly after?: string | null;
}

export interface ClerkPage {
  readonly clerks: ClerkSnapshot[];
  readonly hasMore: boolean;
  readonly total: number;
}

/** What an upsert did to one record. */
export interface Change<T> {
  readonly before: T | undefined;
  readonly after: T;
  readonly changed: boolean;
}

export interface UpsertOptions {
  /** Checks and answers, but stores nothing. */
  readonly dryRun?: boolean;
}

export interface ClerkUpsertOptions extends UpsertOptions {
  /** Clerks to remove in the same commit. */
  readonly removeIds?: readonly string[];
}
