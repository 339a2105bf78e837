import { shutOutFormat1 } from "./format-1-guard";
import type { Migration } from "./migration";

export const format2: Migration = async ({ backend, execute }) => {
  await execute(...shutOutFormat1(backend.kind));
  await execute(
    // by-clerk.ts explains the blocks of 512. Few events have a previous clerk, so they need none.
    "create index events_by_clerk on events ((id / 512), clerk_id, id)",
    `create index events_by_previous_clerk on events (previous_clerk_id, id)
      where previous_clerk_id is not null`,
    "alter table webhooks add column previous_secret text",
    `alter table webhooks add column previous_secret_until ${backend.types.integer}`,
    "alter table webhooks add column sender text",
  );
};
