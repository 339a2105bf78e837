import { Button, Stack } from "@mantine/core";
import type { ReactNode } from "react";
import { Link, useNavigate } from "react-router";
import { request } from "../api/client";
import { useRead } from "../api/hooks";
import { usePermissions } from "../api/viewer";
import { Confirm, DialogButton } from "../forms/dialog";
import {
  type WholeClerkFragment as Clerk,
  OpenTasksDocument,
  RemoveClerkDocument,
} from "../generated/graphql";
import { addressOf, useAddress } from "../ui/address";
import { Badge, CLERK_STATUSES, TASK_STATUSES } from "../ui/badges";
import { formatCount, formatDuration } from "../ui/format";
import { Facts, PageHead, Panel } from "../ui/layout";
import { ClerkLink, TaskLink } from "../ui/links";
import { Empty, Loaded } from "../ui/states";
import { Age } from "../ui/time";
import { AvailabilityButton } from "./availability";
import { formatAbsence, formatShift } from "./calendar";
import { formatLoad } from "./load";

/** One clerk: what they hold now, what they can take, and when they work. */
export function ClerkView({ clerk }: { clerk: Clerk }): ReactNode {
  const address = useAddress();
  const navigate = useNavigate();
  const may = usePermissions();
  const back = address.with({ id: null, view: null });

  async function remove(): Promise<string> {
    await request(RemoveClerkDocument, { id: clerk.id });
    await navigate(back, { replace: true });
    return `${clerk.name} is removed.`;
  }

  return (
    <>
      <PageHead
        title={clerk.name}
        about={<Badge {...CLERK_STATUSES[clerk.status]} />}
        back={{ to: back, label: "Clerks" }}
      >
        {may.route && <AvailabilityButton clerk={clerk} />}
        {may.manage && (
          <>
            <Button variant="default" component={Link} to={address.with({ view: "edit" })}>
              Edit
            </Button>
            <DialogButton label="Remove" title={`Remove ${clerk.name}?`}>
              <Confirm action="Remove" send={remove}>
                Their open tasks go to others. Past tasks still show their name.
              </Confirm>
            </DialogButton>
          </>
        )}
      </PageHead>
      <div className="columns">
        <OpenTasks clerkId={clerk.id} />
        <Stack>
          <Panel title="Details">
            <Facts facts={factsOf(clerk)} />
          </Panel>
          <Panel title="When they work">
            <Facts
              facts={[
                ["Time zone", clerk.timeZone],
                ["Shifts", lines(clerk.shifts.map(formatShift)) ?? "At any hour"],
                ["Absences", lines(clerk.absences.map(formatAbsence)) ?? "None"],
                ["Deputy", clerk.deputy && <ClerkLink {...clerk.deputy} />],
              ]}
            />
          </Panel>
        </Stack>
      </div>
    </>
  );
}

function OpenTasks({ clerkId }: { clerkId: string }): ReactNode {
  const all = <Link to={addressOf("tasks", { clerk: clerkId })}>All their tasks</Link>;
  return (
    <Panel title="Open tasks" tools={all} flush>
      <Loaded query={useRead(OpenTasksDocument, { clerkId, first: 20 })}>
        {({ offered, assigned, held }) => {
          const tasks = [offered, assigned, held].flatMap(({ nodes }) => nodes);
          if (tasks.length === 0) return <Empty title="No open tasks" />;
          const hasMore = [offered, assigned, held].some(({ pageInfo }) => pageInfo.hasNextPage);
          return (
            <table className="list">
              {hasMore && (
                <caption className="pager muted small">
                  There are more under “All their tasks”.
                </caption>
              )}
              <thead>
                <tr>
                  <th style={{ width: "100%" }}>Task</th>
                  <th>Status</th>
                  <th className="number">Age</th>
                </tr>
              </thead>
              <tbody>
                {tasks.map((task) => (
                  <tr key={task.id}>
                    <td className="text">
                      <TaskLink task={task} />
                    </td>
                    <td>
                      <Badge {...TASK_STATUSES[task.status]} />
                    </td>
                    <td className="number muted">
                      <Age since={task.createdAt} />
                    </td>
                  </tr>
                ))}
              </tbody>
            </table>
          );
        }}
      </Loaded>
    </Panel>
  );
}

function lines(texts: string[]): ReactNode {
  return texts.length > 0 ? texts.map((text, index) => <div key={index}>{text}</div>) : undefined;
}

function factsOf(clerk: Clerk): [string, ReactNode][] {
  const { intake, wrapUpSeconds, maxMissedOffers } = clerk;
  return [
    ["Id", clerk.id],
    ["Email", clerk.email],
    ["Load", formatLoad(clerk) + (clerk.capacity == null ? ", with no limit" : "")],
    ["Departments", clerk.departments.join(", ")],
    ["Countries", clerk.countries.join(", ")],
    ["Languages", clerk.languages.join(", ")],
    ["Skills", clerk.skills.map(({ name, level }) => `${name} (${level})`).join(", ")],
    [
      "Intake limit",
      intake && `${formatCount(intake.tasks, "task")} in ${formatDuration(intake.perSeconds)}`,
    ],
    ["Wrap-up", wrapUpSeconds ? formatDuration(wrapUpSeconds) : undefined],
    ["Signed out after", maxMissedOffers && formatCount(maxMissedOffers, "missed offer")],
    ["Weight", clerk.weight !== 1 && clerk.weight],
    ...clerk.attributes.map(({ name, value }): [string, string] => [name, value]),
  ];
}
