// The format of the first release. Databases in use have it, so it is never edited.
import type { Backend } from "../../backends/backend";
import type { Migration } from "./migration";

export const format1: Migration = ({ backend, execute }) => execute(...statements(backend.types));

const statements = ({ integer, text }: Backend["types"]): string[] => [
  `create table allot_formats (version ${integer} primary key)`,
  `create table revisions (
    revision ${integer} primary key,
    stamp ${integer} not null,
    last_resolution ${integer} not null,
    last_event ${integer} not null,
    changes text not null)`,
  `create table clerks (id ${text} primary key, record text not null, removed smallint not null)`,
  `create table workloads (
    clerk_id ${text} primary key,
    load ${integer} not null,
    last_resolution ${integer} not null,
    recent text not null)`,
  `create table accounts (
    id ${text} primary key,
    name text,
    country text,
    department text,
    owner_id ${text})`,
  "create index accounts_by_owner on accounts (owner_id)",
  `create table tasks (
    number ${integer} primary key,
    id ${text} not null unique,
    status ${text} not null,
    clerk_id ${text},
    facts text not null,
    input text not null,
    profile text,
    reassigned smallint not null,
    declined_by text not null,
    lapsed_by text not null,
    offer_expires_at ${integer},
    last_resolution ${integer} not null,
    last_event ${integer} not null,
    created_at ${integer} not null,
    updated_at ${integer} not null)`,
  "create index tasks_by_status on tasks (status, number)",
  // by-clerk.ts explains the blocks of 512.
  "create index tasks_by_clerk on tasks ((number / 512), clerk_id, number)",
  `create table resolutions (
    id ${integer} primary key,
    task_id ${text},
    clerk_id ${text},
    strategy text not null,
    path text not null,
    input text not null,
    explanation text not null,
    policies text not null,
    lessons text not null,
    created_at ${integer} not null)`,
  "create index resolutions_by_task on resolutions (task_id, id)",
  "create index resolutions_by_clerk on resolutions ((id / 512), clerk_id, id)",
  `create table idempotency_keys (
    key ${text} primary key,
    fingerprint text not null,
    resolution_id ${integer} not null)`,
  "create index idempotency_keys_by_resolution on idempotency_keys (resolution_id)",
  `create table events (
    id ${integer} primary key,
    type text not null,
    task_id ${text} not null,
    clerk_id ${text},
    previous_clerk_id ${text},
    created_at ${integer} not null)`,
  `create table memos (key ${text} primary key, value text not null)`,
  `create table outcomes (
    resolution_id ${integer} primary key,
    clerk_id ${text} not null,
    success smallint not null,
    rating smallint,
    created_at ${integer} not null)`,
  "create index reviews_by_time on outcomes (created_at, clerk_id, rating) where rating is not null",
  `create table policies (
    name ${text} not null,
    version ${integer} not null,
    strategy text not null,
    outline text not null,
    removed smallint not null,
    created_at ${integer} not null,
    primary key (name, version))`,
  `create table api_keys (
    hash ${text} primary key,
    name ${text} not null,
    role text not null,
    profile text,
    created_at ${integer} not null,
    revoked_at ${integer})`,
  `create table webhooks (url ${text} primary key, secret text not null, last_event ${integer} not null)`,
];
