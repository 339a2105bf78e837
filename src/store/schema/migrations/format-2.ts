import { closeSegments } from "../../queries/event-segments";
import { eventRange } from "../../queries/events";
import { shutOutFormat1 } from "./format-1-guard";
import { replaceFingerprints } from "./format-2-retries";
import { addStatistics } from "./format-2-statistics";
import type { Migration } from "./migration";

/** Each strategy's state moves under its own name. */
const renameStates: Migration = ({ execute }) =>
  execute(
    "update memos set key = 'strategy:' || key where substr(key, 1, 7) = 'sticky:'",
    "update memos set key = 'strategy:adaptive:' || substr(key, 8) where substr(key, 1, 7) = 'scores:'",
  );

/** What a task's whole life needs. Its times come from its resolutions and events. */
const addLifeCycle: Migration = ({ backend, execute }) => {
  const { integer, text } = backend.types;
  const columns = {
    tasks: [
      `version ${integer} not null default 1`,
      "excluded text not null default '[]'",
      `repeated_lapses ${integer} not null default 0`,
      `held_until ${integer}`,
      `first_assigned_at ${integer}`,
      `assigned_at ${integer}`,
      `ended_at ${integer}`,
      `department ${text}`,
      "first_request text",
      "former_updates text",
    ],
    workloads: [
      `completed_at ${integer}`,
      `missed_offers ${integer} not null default 0`,
      `seen_at ${integer}`,
    ],
    events: ["actor text"],
    policies: ["saved_by text"],
  };
  return execute(
    ...Object.entries(columns).flatMap(([table, added]) =>
      added.map((column) => `alter table ${table} add column ${column}`),
    ),
    "update tasks set ended_at = updated_at where status in ('COMPLETED', 'CANCELLED')",
    // Where events were pruned, a resolution that gave a task with no offer tells the time too.
    `update tasks set first_assigned_at = seen.first_at,
        assigned_at = case when status in ('ASSIGNED', 'COMPLETED') or
          status = 'CANCELLED' and seen.last_at >= (
            select created_at from resolutions where id = tasks.last_resolution)
          and clerk_id is not null then seen.last_at end
      from (select task_id, min(created_at) as first_at, max(created_at) as last_at from (
          select task_id, created_at from events where type = 'TASK_ASSIGNED'
          union all
          select r.task_id, r.created_at from resolutions as r join tasks as t on t.id = r.task_id
          where r.clerk_id is not null and t.facts like '%"acceptWithinSeconds":null}'
        ) as assignments group by task_id) as seen
      where seen.task_id = tasks.id`,
    `update tasks set assigned_at = updated_at, first_assigned_at = updated_at
      where status in ('ASSIGNED', 'COMPLETED') and assigned_at is null`,
  );
};

/** What subscribers and webhooks need. */
const addDelivery: Migration = async ({ db, backend, execute }) => {
  const { integer, text } = backend.types;
  await execute(
    // by-clerk.ts explains the blocks of 512. Few events have a previous clerk, so they need none.
    "create index events_by_clerk on events ((id / 512), clerk_id, id)",
    `create index events_by_previous_clerk on events (previous_clerk_id, id)
      where previous_clerk_id is not null`,
    `create table event_segments (
      segment ${integer} not null,
      clerk_id ${text} not null,
      primary key (segment, clerk_id))`,
    "alter table webhooks add column previous_secret text",
    `alter table webhooks add column previous_secret_until ${integer}`,
    "alter table webhooks add column sender text",
  );
  const { pruned, last } = await eventRange(db);
  await closeSegments(db, { before: pruned, after: last });
};

export const format2: Migration = async (context) => {
  await renameStates(context);
  await replaceFingerprints(context);
  await addLifeCycle(context);
  await addDelivery(context);
  await context.execute(`alter table api_keys add column clerk_id ${context.backend.types.text}`);
  await addStatistics(context);
  await context.execute(...shutOutFormat1(context.backend.kind));
};
