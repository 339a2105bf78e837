import type { Kysely } from "kysely";
import type { Clerk } from "../../model/clerks/clerk";
import type { EventType } from "../../model/tasks/event";
import type { Outline } from "../../model/policy";
import type { Explanation, PolicyVersion } from "../../model/tasks/resolution";
import type { StateUpdate } from "../../model/tasks/state-update";
import type { TaskFacts } from "../../model/tasks/facts";
import type { FirstRequest, StoredInput, TaskStatus } from "../../model/tasks/task";
import type { Changes, Json } from "./json";

/** Builds and runs queries, either on committed data or inside a write. */
export type Db = Kysely<Tables>;

/** SQLite has no booleans. */
export type Flag = 0 | 1;

export type { Changes };

/** The tables as the latest migration leaves them. Times are milliseconds since 1970. */
export interface Tables {
  /** One row for each migration applied. */
  allot_formats: { version: number };
  /** One row for each recent commit. Other servers catch up from these. */
  revisions: {
    revision: number;
    stamp: number;
    last_resolution: number;
    last_event: number;
    changes: Json<Changes>;
  };
  clerks: { id: string; record: Json<Clerk>; removed: Flag };
  workloads: {
    clerk_id: string;
    load: number;
    last_resolution: number;
    recent: Json<readonly number[]>;
    completed_at: number | null;
    missed_offers: number;
    seen_at: number | null;
  };
  accounts: {
    id: string;
    name: string | null;
    country: string | null;
    department: string | null;
    owner_id: string | null;
  };
  tasks: {
    number: number;
    id: string;
    status: TaskStatus;
    clerk_id: string | null;
    facts: Json<TaskFacts>;
    input: Json<StoredInput>;
    profile: string | null;
    reassigned: Flag;
    declined_by: Json<readonly string[]>;
    lapsed_by: Json<readonly string[]>;
    offer_expires_at: number | null;
    last_resolution: number;
    last_event: number;
    created_at: number;
    updated_at: number;
    version: number;
    excluded: Json<readonly string[]>;
    repeated_lapses: number;
    held_until: number | null;
    first_assigned_at: number | null;
    assigned_at: number | null;
    ended_at: number | null;
    /** The task's `effectiveDepartment`. */
    department: string | null;
    first_request: Json<FirstRequest> | null;
    former_updates: Json<readonly StateUpdate[]> | null;
    /** The department, and the id and title, in the form in which they compare. */
    department_key: string | null;
    search_text: string;
  };
  /** Who has an event in each segment of the log. queries/event-segments.ts explains. */
  event_segments: {
    segment: number;
    clerk_id: string;
  };
  /** What the tasks of one block have between them. queries/task-blocks.ts explains. */
  task_blocks: {
    block: number;
    earliest: number;
    latest: number;
    departments: string;
    search_text: string;
  };
  resolutions: {
    id: number;
    task_id: string | null;
    clerk_id: string | null;
    strategy: string;
    path: Json<readonly string[]>;
    input: Json<StoredInput>;
    explanation: Json<Explanation>;
    policies: Json<readonly PolicyVersion[]>;
    lessons: Json<readonly StateUpdate[]>;
    created_at: number;
  };
  /** `fingerprint` is "id" if the request gave a task's id. Its resolution and task show the rest. */
  idempotency_keys: { key: string; fingerprint: string; resolution_id: number };
  events: {
    id: number;
    type: EventType;
    task_id: string;
    clerk_id: string | null;
    previous_clerk_id: string | null;
    actor: string | null;
    /** The same task's event before this one, or 0. */
    previous_id: number;
    created_at: number;
  };
  /** What strategies and pickers store. */
  memos: { key: string; value: Json<unknown> };
  outcomes: {
    resolution_id: number;
    clerk_id: string;
    success: Flag;
    rating: number | null;
    created_at: number;
  };
  policies: {
    name: string;
    version: number;
    strategy: Json<StoredInput>;
    outline: Json<Outline>;
    saved_by: string | null;
    removed: Flag;
    created_at: number;
  };
  /** A revoked key keeps its row, so a server that has had keys never falls open again. */
  api_keys: {
    hash: string;
    name: string;
    role: string;
    profile: string | null;
    clerk_id: string | null;
    created_at: number;
    revoked_at: number | null;
  };
  /** How far each receiver has got. */
  webhooks: {
    url: string;
    secret: string;
    last_event: number;
    previous_secret: string | null;
    previous_secret_until: number | null;
    sender: string | null;
  };
}
