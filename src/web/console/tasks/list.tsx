import { Button } from "@mantine/core";
import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "react-router";
import { useRead } from "../api/hooks";
import { usePermissions } from "../api/viewer";
import { TaskCountDocument, type TaskRowFragment, TasksDocument } from "../generated/graphql";
import { useAddress } from "../ui/address";
import { Badge, TASK_STATUSES } from "../ui/badges";
import { PageHead, Panel } from "../ui/layout";
import { ClerkLink, TaskLink } from "../ui/links";
import { PAGE_SIZE, Pager } from "../ui/pager";
import { Empty, Loaded } from "../ui/states";
import { Age, Due } from "../ui/time";
import { filtersOf, isNewestFirst, TaskFilters } from "./filters";
import { isOpen } from "./status";

export function TaskList(): ReactNode {
  const address = useAddress();
  const may = usePermissions();
  const filters = filtersOf(address);
  const after = address.get("after");
  const page = { first: PAGE_SIZE, after, newestFirst: isNewestFirst(address) };
  // A search may read every stored task, so it is not repeated at each event.
  const refresh = filters.search ? "slow" : "live";
  const query = useRead(TasksDocument, { ...filters, ...page }, { refresh, keepLast: true });
  const isPaged = !!after || query.data?.tasks.pageInfo.hasNextPage === true;
  const count = useRead(TaskCountDocument, filters, { refresh: "slow", enabled: isPaged });
  const isFiltered = !!after || Object.values(filters).some(Boolean);
  return (
    <>
      <PageHead title="Tasks">
        {may.route && (
          <Button component={Link} to={address.with({ view: "new" })} leftSection={<Plus />}>
            New task
          </Button>
        )}
      </PageHead>
      <TaskFilters />
      <Panel flush>
        <Loaded query={query}>
          {({ tasks: { nodes, pageInfo } }) =>
            nodes.length === 0 ? (
              <NoTasks isFiltered={isFiltered} />
            ) : (
              <>
                <TaskTable tasks={nodes} />
                <Pager
                  pageInfo={pageInfo}
                  noun="task"
                  total={isPaged ? count.data?.tasks.totalCount : nodes.length}
                />
              </>
            )
          }
        </Loaded>
      </Panel>
    </>
  );
}

function NoTasks({ isFiltered }: { isFiltered: boolean }): ReactNode {
  return isFiltered ? (
    <Empty title="No tasks match">
      <Link to="/tasks">Show all tasks</Link>
    </Empty>
  ) : (
    <Empty title="No tasks yet">
      Tasks appear here when your help desk sends them, or when someone creates one.
    </Empty>
  );
}

function TaskTable({ tasks }: { tasks: TaskRowFragment[] }): ReactNode {
  const address = useAddress();
  return (
    <table className="list">
      <thead>
        <tr>
          <th className="main">Task</th>
          <th>Status</th>
          <th className="wide-only side">Clerk</th>
          <th className="wide-only side">Department</th>
          <th className="wide-only number">Priority</th>
          <th className="wide-only number">Due</th>
          <th className="number">Age</th>
        </tr>
      </thead>
      <tbody>
        {tasks.map((task) => (
          <tr key={task.id}>
            <td className="text">
              <TaskLink task={task} to={address.with({ id: task.id })} />
              {task.title && <span className="hint wide-only"> {task.id}</span>}
            </td>
            <td>
              <Badge {...TASK_STATUSES[task.status]} />
            </td>
            <td className="text wide-only">{task.clerk && <ClerkLink {...task.clerk} />}</td>
            <td className="text wide-only">{task.effectiveDepartment}</td>
            <td className={`number wide-only ${task.priority > 0 ? "strong" : "muted"}`}>
              {task.priority}
            </td>
            <td className="number wide-only">
              {task.dueAt && isOpen(task.status) && <Due at={task.dueAt} />}
            </td>
            <td className="number muted">
              <Age since={task.createdAt} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
