import { shutOutFormat1 } from "./format-1-guard";
import type { Migration } from "./migration";

export const format2: Migration = async ({ backend, execute }) => {
  await execute(...shutOutFormat1(backend.kind));
};
