import type { BatchClerk, BatchTask } from "../../../src/routing/batch/problem";

export const clerk = (fields: Partial<BatchClerk> = {}): BatchClerk => ({
  load: 0,
  room: Infinity,
  intake: Infinity,
  ...fields,
});

export const task = (clerks: number[], fields: Partial<BatchTask> = {}): BatchTask => ({
  priority: 0,
  cost: 1,
  clerks,
  searches: clerks.map(() => 0),
  scores: clerks.map(() => 0),
  ...fields,
});
