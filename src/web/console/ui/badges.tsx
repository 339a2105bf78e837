import type { ReactNode } from "react";
import type { ClerkStatus, TaskStatus } from "../generated/graphql";

export type Tone = "plain" | "info" | "good" | "warn" | "bad";

export interface Label {
  readonly text: string;
  readonly tone: Tone;
}

export const TASK_STATUSES: Record<TaskStatus, Label> = {
  QUEUED: { text: "Waiting", tone: "warn" },
  OFFERED: { text: "Offered", tone: "info" },
  ASSIGNED: { text: "Assigned", tone: "info" },
  ON_HOLD: { text: "On hold", tone: "plain" },
  COMPLETED: { text: "Completed", tone: "good" },
  CANCELLED: { text: "Cancelled", tone: "plain" },
};

export const CLERK_STATUSES: Record<ClerkStatus, Label> = {
  FREE: { text: "Free", tone: "good" },
  AT_CAPACITY: { text: "At capacity", tone: "info" },
  INTAKE_LIMIT: { text: "At intake limit", tone: "info" },
  WRAPPING_UP: { text: "Wrapping up", tone: "info" },
  UNAVAILABLE: { text: "Signed out", tone: "plain" },
  OFF_SHIFT: { text: "Off shift", tone: "plain" },
  ABSENT: { text: "Absent", tone: "warn" },
};

export function Badge({ text, tone }: Label): ReactNode {
  return (
    <span className="badge" data-tone={tone}>
      {text}
    </span>
  );
}
