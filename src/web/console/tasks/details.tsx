import { Stack } from "@mantine/core";
import type { ReactNode } from "react";
import { Link } from "react-router";
import { usePermissions } from "../api/viewer";
import type { WholeTaskFragment as Task } from "../generated/graphql";
import { addressOf, useAddress } from "../ui/address";
import { Badge, TASK_STATUSES } from "../ui/badges";
import { Explanation } from "../ui/explanation";
import { formatDuration } from "../ui/format";
import { Facts, PageHead, Panel } from "../ui/layout";
import { ClerkLink, titleOf } from "../ui/links";
import { Due, Instant } from "../ui/time";
import { TaskActions } from "./actions";
import { History } from "./history";
import { isOpen } from "./status";

/** One task: its facts, why it waits or went where it did, and its history. */
export function TaskView({ task }: { task: Task }): ReactNode {
  const address = useAddress();
  const may = usePermissions();
  const about = (
    <>
      <Badge {...TASK_STATUSES[task.status]} /> {task.clerk && <ClerkLink {...task.clerk} />}
    </>
  );
  return (
    <>
      <PageHead
        title={titleOf(task)}
        about={about}
        back={{ to: address.with({ id: null, view: null }), label: "Tasks" }}
      >
        {may.route && <TaskActions task={task} />}
      </PageHead>
      <div className="columns">
        <Stack>
          <Reasons task={task} />
          <Panel title="History">
            <History taskId={task.id} />
          </Panel>
        </Stack>
        <Panel title="Details">
          <Facts facts={factsOf(task)} />
        </Panel>
      </div>
    </>
  );
}

function Reasons({ task: { whyWaiting, resolution } }: { task: Task }): ReactNode {
  const policies = resolution.policies.map(({ name, version }) => (
    <Link key={`${name} ${version}`} to={addressOf("policies", { name, version: String(version) })}>
      Policy {name}, version {version}
    </Link>
  ));
  return (
    <Panel title={whyWaiting ? "Why it is waiting" : "How it was routed"}>
      <Stack gap="sm" align="flex-start">
        <Explanation {...(whyWaiting ?? resolution.explanation)} />
        {policies}
      </Stack>
    </Panel>
  );
}

function factsOf(task: Task): [string, ReactNode][] {
  const instant = (at: string | null | undefined): ReactNode => at && <Instant at={at} />;
  const skills = task.skills.map(({ name, minLevel }) =>
    minLevel > 1 ? `${name} (${minLevel}+)` : name,
  );
  return [
    ["Id", task.id],
    ["Department", task.effectiveDepartment],
    ["Account", task.account?.name ?? task.accountId],
    ["Country", task.country],
    ["Language", task.language],
    ["Skills needed", skills.join(", ")],
    ["Priority", task.priority],
    ["Cost", task.cost],
    ["Arrived", instant(task.createdAt)],
    [
      "Due",
      task.dueAt && (
        <>
          {instant(task.dueAt)} <div>{isOpen(task.status) && <Due at={task.dueAt} />}</div>
        </>
      ),
    ],
    ["Time to accept", task.acceptWithinSeconds && formatDuration(task.acceptWithinSeconds)],
    ["Offer ends", instant(task.offerExpiresAt)],
    ["Passed on by", task.declinedBy.map(({ name }) => name).join(", ")],
    ["Assigned", instant(task.assignedAt)],
    ["On hold until", instant(task.heldUntil)],
    ["Ended", instant(task.endedAt)],
    ...task.attributes.map(({ name, value }): [string, string] => [name, value]),
  ];
}
