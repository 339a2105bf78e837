import type { BatchTask } from "./problem";

/** Finds tasks that differ in priority alone. Most batches hold many, and they can share work. */
export class AlikeTasks {
  private readonly byFingerprint = new Map<number, BatchTask>();

  /** An earlier task with the same cost and options, or else this one. */
  representativeOf(task: BatchTask): BatchTask {
    const fingerprint = fingerprintOf(task);
    const known = this.byFingerprint.get(fingerprint);
    if (known && areAlike(known, task)) return known;
    this.byFingerprint.set(fingerprint, task);
    return task;
  }
}

function fingerprintOf({ cost, clerks, searches, scores }: BatchTask): number {
  let hash = cost;
  for (let at = 0; at < clerks.length; at++) {
    hash = (Math.imul(hash, 31) + (clerks[at] ?? 0) + (searches[at] ?? 0) + (scores[at] ?? 0)) | 0;
  }
  return hash;
}

function areAlike(a: BatchTask, b: BatchTask): boolean {
  return (
    a.cost === b.cost &&
    a.clerks.length === b.clerks.length &&
    a.clerks.every(
      (clerk, at) =>
        clerk === b.clerks[at] &&
        a.searches[at] === b.searches[at] &&
        a.scores[at] === b.scores[at],
    )
  );
}
