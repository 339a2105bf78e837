import { Progress } from "@mantine/core";
import type { ReactNode } from "react";
import { request } from "../api/client";
import { ActionButton } from "../forms/action-button";
import {
  AcceptTaskDocument,
  CompleteTaskDocument,
  DeclineTaskDocument,
  type OwnTaskFragment as Task,
} from "../generated/graphql";
import { HoldButton, ResumeButton } from "../tasks/actions";
import { formatDuration } from "../ui/format";
import { titleOf } from "../ui/links";
import { Age, Due, Instant, useClock } from "../ui/time";

interface TaskCardProps {
  task: Task;
  clerkId: string;
  mayAct: boolean;
}

/** One of a clerk's tasks, with what they can do about it. */
export function TaskCard({ task, clerkId, mayAct }: TaskCardProps): ReactNode {
  const facts = [
    task.department,
    task.language,
    task.priority !== 0 && `priority ${task.priority}`,
  ];
  return (
    <article className="panel card" data-status={task.status} aria-label={titleOf(task)}>
      <div>
        <h3>{titleOf(task)}</h3>
        <p className="muted small">
          {facts.map((fact) => fact && `${fact} · `)}
          <Age since={task.createdAt} /> old
          {task.title && ` · ${task.id}`}
        </p>
        {task.dueAt && (
          <p className="muted small">
            Due: <Due at={task.dueAt} />
          </p>
        )}
        {task.heldUntil && (
          <p className="muted small">
            Resumes: <Instant at={task.heldUntil} />
          </p>
        )}
        {task.offerExpiresAt && (
          <Countdown until={task.offerExpiresAt} seconds={task.acceptWithinSeconds ?? 1} />
        )}
      </div>
      {mayAct && (
        <div className="buttons">
          <Buttons task={task} clerkId={clerkId} />
        </div>
      )}
    </article>
  );
}

function Buttons({ task, clerkId }: { task: Task; clerkId: string }): ReactNode {
  const own = { id: task.id, clerkId };
  if (task.status === "OFFERED") {
    return (
      <>
        <ActionButton done="The task is yours." send={() => request(AcceptTaskDocument, own)}>
          Accept
        </ActionButton>
        <ActionButton
          variant="default"
          done="The task is passed on."
          send={() => request(DeclineTaskDocument, own)}
        >
          Decline
        </ActionButton>
      </>
    );
  }
  const Pause = task.status === "ON_HOLD" ? ResumeButton : HoldButton;
  return (
    <>
      <ActionButton
        variant="default"
        done="The task is completed."
        send={() => request(CompleteTaskDocument, own)}
      >
        Complete
      </ActionButton>
      <Pause id={task.id} ifVersion={task.version} />
    </>
  );
}

function Countdown({ until, seconds }: { until: string; seconds: number }): ReactNode {
  const left = useClock((now) => Math.max(0, Math.floor((Date.parse(until) - now) / 1000)));
  return (
    <>
      <Progress
        mt="xs"
        mb={4}
        size={6}
        color="var(--series-1)"
        value={(100 * left) / seconds}
        aria-hidden
      />
      <p className="small strong" role="timer">
        {left > 0 ? `${formatDuration(left)} left to answer` : "Time is up"}
      </p>
    </>
  );
}
