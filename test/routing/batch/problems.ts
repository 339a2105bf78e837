import type { BatchClerk, BatchTask } from "../../../src/routing/batch/problem";

export const clerk = (fields: Partial<BatchClerk> = {}): BatchClerk => ({
  load: 0,
  room: Infinity,
  intake: Infinity,
  lastResolution: 0,
  ...fields,
});

type TaskFields = Partial<
  Pick<BatchTask, "priority" | "cost"> & { searches: number[]; scores: number[] }
>;

export const task = (
  clerks: number[],
  { priority = 0, cost = 1, searches, scores }: TaskFields = {},
): BatchTask => ({
  priority,
  cost,
  clerks: Uint32Array.from(clerks),
  searches: Uint32Array.from(clerks, (_, option) => searches?.[option] ?? 0),
  scores: Float64Array.from(clerks, (_, option) => scores?.[option] ?? 0),
});
