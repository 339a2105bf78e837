import type { StateUpdate } from "./state-update";
import type { StoredInput } from "./task";

/** Why a clerk was passed over. Each counts once, under the first of these that applies. */
export const REJECTION_REASONS = [
  "FILTERED",
  "DECLINED",
  "UNAVAILABLE",
  "ABSENT",
  "OFF_SHIFT",
  "AT_CAPACITY",
  "INTAKE_LIMIT",
  "WRAPPING_UP",
] as const;

export type RejectionReason = (typeof REJECTION_REASONS)[number];

export interface Rejection {
  readonly reason: RejectionReason;
  readonly count: number;
}

/** One search that was tried. `considered` is `eligible` plus all rejections. */
export interface Step {
  readonly path: readonly string[];
  readonly considered: number;
  readonly eligible: number;
  readonly rejections: readonly Rejection[];
  readonly note?: string;
}

export interface Explanation {
  readonly summary: string;
  readonly steps: readonly Step[];
}

export interface PolicyVersion {
  readonly name: string;
  readonly version: number;
}

/** Who gets a task, and why. */
export interface ExplainedDecision {
  readonly strategy: string;
  readonly path: readonly string[];
  readonly clerkId: string | null;
  readonly explanation: Explanation;
  readonly policies: readonly PolicyVersion[];
}

/** A decision that was committed. */
export interface Resolution extends ExplainedDecision {
  readonly id: number;
  readonly input: StoredInput;
  readonly taskId: string | null;
  readonly stateUpdates: readonly StateUpdate[];
  readonly createdAt: number;
}

/** How an assignment went. */
export interface Outcome {
  readonly success: boolean;
  /** From 1 to 5. An outcome with a rating is a review of the clerk. */
  readonly rating: number | null;
}

/** An outcome as it is stored. */
export interface ReportedOutcome extends Outcome {
  readonly resolutionId: number;
  readonly clerkId: string;
  readonly createdAt: number;
}

/** An outcome with a rating. */
export interface Review extends Omit<ReportedOutcome, "success"> {
  readonly rating: number;
}

/** A clerk's reviews within some window. */
export interface Reviews {
  readonly count: number;
  readonly total: number;
}
