import { Button } from "@mantine/core";
import { type ReactNode, useState } from "react";
import { useRead } from "../api/hooks";
import { type EventType, TaskHistoryDocument, type TaskHistoryQuery } from "../generated/graphql";
import type { Tone } from "../ui/badges";
import { Loaded } from "../ui/states";
import { Instant } from "../ui/time";

const EVENTS_AT_A_TIME = 100;

const WORDING: Record<EventType, [tone: Tone, say: (clerk: string) => string]> = {
  TASK_QUEUED: ["warn", () => "Began to wait"],
  TASK_OFFERED: ["info", (clerk) => `Offered to ${clerk}`],
  TASK_ASSIGNED: ["info", (clerk) => `Assigned to ${clerk}`],
  TASK_DECLINED: ["plain", (clerk) => `${clerk} declined it`],
  OFFER_EXPIRED: ["plain", (clerk) => `${clerk} did not answer in time`],
  TASK_UPDATED: ["plain", () => "Edited"],
  TASK_HELD: ["plain", () => "Put on hold"],
  TASK_RESUMED: ["plain", () => "Resumed"],
  TASK_REOPENED: ["plain", () => "Reopened"],
  TASK_COMPLETED: ["good", () => "Completed"],
  TASK_CANCELLED: ["plain", () => "Cancelled"],
};

/** What happened to a task after the event `after`, oldest first, and who did it. */
export function History({ taskId, after }: { taskId: string; after?: string }): ReactNode {
  const [showsLater, setShowsLater] = useState(false);
  return (
    <Loaded query={useRead(TaskHistoryDocument, { taskId, after, first: EVENTS_AT_A_TIME })}>
      {({ events }) => (
        <>
          {events.length === 0 && <p className="muted">Nothing more is on record.</p>}
          <ol className="steps">
            {events.map((event) => (
              <Entry key={event.id} {...event} />
            ))}
          </ol>
          {events.length === EVENTS_AT_A_TIME && (
            <div style={{ marginTop: 14 }}>
              {showsLater ? (
                <History taskId={taskId} after={events.at(-1)?.id} />
              ) : (
                <Button variant="default" size="xs" onClick={() => setShowsLater(true)}>
                  Show what came later
                </Button>
              )}
            </div>
          )}
        </>
      )}
    </Loaded>
  );
}

function Entry(event: TaskHistoryQuery["events"][number]): ReactNode {
  const { type, clerk, previousClerk, createdAt, actor } = event;
  const [tone, say] = WORDING[type];
  const isMoved = previousClerk && previousClerk.name !== clerk?.name;
  return (
    <li data-tone={tone}>
      <p>
        {say(clerk?.name ?? "a clerk")}
        {isMoved && `, taken from ${previousClerk.name}`}
      </p>
      <p className="muted small">
        <Instant at={createdAt} />
        {actor && ` · by ${actor}`}
      </p>
    </li>
  );
}
