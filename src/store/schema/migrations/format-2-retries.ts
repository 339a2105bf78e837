import { hash } from "node:crypto";
import { upserting } from "../../backends/writes";
import type { Migration } from "./migration";

const PAGE = 500;

/**
 * Format 1 knew a keyed request by a hash of all its fields, which any new field would change. All
 * of them are stored with the resolution and its task, except whether the caller gave the task's id.
 * The hash tells that, and only that is kept.
 */
export const replaceFingerprints: Migration = async ({ db, put }) => {
  for (let after: string | undefined = ""; after !== undefined;) {
    const query = db
      .selectFrom("idempotency_keys as keys")
      .innerJoin("resolutions", "resolutions.id", "keys.resolution_id")
      .leftJoin("tasks", "tasks.id", "resolutions.task_id")
      .select(["keys.key", "fingerprint", "resolution_id", "resolutions.input", "facts"]);
    const page: typeof query = query.where("keys.key", ">", after);
    const rows = await page.orderBy("keys.key").limit(PAGE).execute();
    const replaced = rows.map(({ key, fingerprint, resolution_id, input, facts }) => {
      const withoutId = hash("sha256", `[${input},true,null,${facts}]`, "base64url");
      const hadId = facts !== null && fingerprint !== withoutId;
      return { key, fingerprint: hadId ? "id" : "no id", resolution_id };
    });
    await put(upserting("idempotency_keys", "key", replaced));
    after = rows[PAGE - 1]?.key;
  }
};
