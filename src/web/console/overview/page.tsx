import type { ReactNode } from "react";
import { Link } from "react-router";
import { useRead } from "../api/hooks";
import { FirstRoster } from "../clerks/first-roster";
import { OverviewDocument, type TaskRowFragment } from "../generated/graphql";
import { TaskLink } from "../ui/links";
import { Badge, TASK_STATUSES } from "../ui/badges";
import { PageHead, Panel } from "../ui/layout";
import { Empty, Loaded } from "../ui/states";
import { Queues, summaryOf } from "./queues";
import { Trends } from "./trends";

/** The desk at a glance: who waits now, and how it has gone. */
export function OverviewPage(): ReactNode {
  const query = useRead(OverviewDocument, {});
  return (
    <>
      <PageHead title="Overview" about={query.data && summaryOf(query.data.queues)} />
      <Loaded query={query}>
        {({ queues, clerks, tasks }) => (
          <>
            {clerks.nodes.length === 0 && <FirstRoster />}
            {clerks.nodes.length + tasks.nodes.length > 0 && (
              <>
                <div className="columns level">
                  <Queues queues={queues} />
                  {/* As many rows as the table beside it has. */}
                  <NewestTasks tasks={tasks.nodes.slice(0, Math.max(5, queues.length))} />
                </div>
                <Trends />
              </>
            )}
          </>
        )}
      </Loaded>
    </>
  );
}

function NewestTasks({ tasks }: { tasks: TaskRowFragment[] }): ReactNode {
  return (
    <Panel title="Newest tasks" tools={<Link to="/tasks">All tasks</Link>} flush>
      {tasks.length === 0 ? (
        <Empty title="No tasks yet">They appear here as they arrive.</Empty>
      ) : (
        <table className="list">
          <thead>
            <tr>
              <th className="main long">Task</th>
              <th className="wide-only" style={{ width: "35%" }}>
                Clerk
              </th>
              <th>Status</th>
            </tr>
          </thead>
          <tbody>
            {tasks.map((task) => (
              <tr key={task.id}>
                <td className="text">
                  <TaskLink task={task} />
                </td>
                <td className="text wide-only">{task.clerk?.name}</td>
                <td>
                  <Badge {...TASK_STATUSES[task.status]} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </Panel>
  );
}
