import { Button } from "@mantine/core";
import { type ReactNode, useState } from "react";
import { Link } from "react-router";
import type { OverviewQuery } from "../generated/graphql";
import { addressOf } from "../ui/address";
import { formatCount, formatNumber, NONE } from "../ui/format";
import { Panel } from "../ui/layout";
import { Empty } from "../ui/states";
import { Age } from "../ui/time";

type Queue = OverviewQuery["queues"][number];

/** With more departments than this, the longest queues are shown first and the rest on request. */
const ROWS = 10;

/** All queues in one sentence. */
export function summaryOf(queues: Queue[]): string {
  const waiting = queues.reduce((sum, queue) => sum + queue.waiting, 0);
  const overdue = queues.reduce((sum, queue) => sum + queue.overdue, 0);
  if (waiting === 0) return "Nothing is waiting.";
  const late = overdue > 0 ? `, ${formatNumber(overdue)} overdue` : "";
  return `${formatCount(waiting, "task")} waiting${late}.`;
}

export function Queues({ queues }: { queues: Queue[] }): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const isLong = queues.length > ROWS;
  // A list that fits keeps its order, so that rows do not move under the pointer.
  const shown =
    isLong && !showsAll ? queues.toSorted((a, b) => b.waiting - a.waiting).slice(0, ROWS) : queues;
  const toggle = isLong && (
    <Button
      variant="subtle"
      size="compact-sm"
      my={-4}
      mr={-8}
      onClick={() => setShowsAll(!showsAll)}
    >
      {showsAll ? `Show the ${ROWS} longest` : `Show all ${formatNumber(queues.length)}`}
    </Button>
  );
  return (
    <Panel title="Queues" tools={toggle} flush>
      {queues.length === 0 ? (
        <Empty title="No queues">A department has one once it has a clerk or a waiting task.</Empty>
      ) : (
        <table className="list">
          <thead>
            <tr>
              <th style={{ width: "32%" }}>Department</th>
              <th className="number">Waiting</th>
              <th className="number wide-only">Overdue</th>
              <th className="number">Oldest</th>
              <th className="number wide-only">Clerks at work</th>
              <th className="number">Free</th>
            </tr>
          </thead>
          <tbody>
            {shown.map((queue) => (
              <QueueRow key={queue.department ?? ""} {...queue} />
            ))}
          </tbody>
        </table>
      )}
    </Panel>
  );
}

function QueueRow(queue: Queue): ReactNode {
  const { department, waiting, overdue, oldestCreatedAt, clerksAtWork, clerksFree } = queue;
  const isUnstaffed = waiting > 0 && clerksAtWork === 0 && department;
  return (
    <tr>
      <td className="text">
        <Link to={addressOf("tasks", { status: "QUEUED", department })}>
          {department ?? "No department"}
        </Link>
      </td>
      <td className={waiting > 0 ? "number strong" : "number muted"}>
        {formatNumber(waiting)}
        {overdue > 0 && <div className="narrow-only bad hint">{formatNumber(overdue)} overdue</div>}
      </td>
      <td className={`number wide-only ${overdue > 0 ? "bad strong" : "muted"}`}>
        {formatNumber(overdue)}
      </td>
      <td className="number">
        {oldestCreatedAt ? <Age since={oldestCreatedAt} /> : <span className="muted">{NONE}</span>}
      </td>
      <td className="number wide-only">
        <Link className={isUnstaffed ? "bad" : undefined} to={addressOf("clerks", { department })}>
          {isUnstaffed ? "No one" : formatNumber(clerksAtWork)}
        </Link>
      </td>
      <td className="number">{formatNumber(clerksFree)}</td>
    </tr>
  );
}
