import { Button, VisuallyHidden } from "@mantine/core";
import { type ReactNode, use, useEffect, useState } from "react";
import { useRead } from "../api/hooks";
import { usePermissions, ViewerContext } from "../api/viewer";
import { AvailabilityButton } from "../clerks/availability";
import { formatLoad } from "../clerks/load";
import { ClerkSelect } from "../forms/choices";
import {
  type ClerkStatus,
  OpenTasksDocument,
  OwnRecordDocument,
  type OwnRecordQuery,
} from "../generated/graphql";
import { useAddress } from "../ui/address";
import { Badge, CLERK_STATUSES } from "../ui/badges";
import { Missing, PageHead, Panel } from "../ui/layout";
import { titleOf } from "../ui/links";
import { Empty, Loaded } from "../ui/states";
import { TaskCard } from "./task-card";

type Clerk = NonNullable<OwnRecordQuery["clerk"]>;

const TASKS_AT_FIRST = 50;
/** The most that the API gives at once. */
const TASKS_AT_MOST = 500;

/** What a clerk with no tasks can expect. */
const OUTLOOK: Record<ClerkStatus, string> = {
  FREE: "New ones appear here by themselves.",
  UNAVAILABLE: "Sign in to get tasks.",
  ABSENT: "You are marked as absent, so none will come.",
  OFF_SHIFT: "They will come when your shift starts.",
  AT_CAPACITY: "Your capacity leaves no room for one.",
  INTAKE_LIMIT: "You have reached your intake limit. More will come later.",
  WRAPPING_UP: "More will come after your wrap-up time.",
};

/** A clerk's own work. Anyone else first chooses whose to see. */
export function MePage(): ReactNode {
  const { clerk } = use(ViewerContext);
  const address = useAddress();
  const id = clerk?.id ?? address.get("clerk");
  return (
    <div className="single-column">
      {!id && (
        <PageHead
          title="My work"
          about="A clerk who opens the console with their own key sees only this page."
        />
      )}
      {!clerk && (
        <ClerkSelect
          label="See it as"
          value={id}
          onChange={(id) => address.filter({ clerk: id })}
        />
      )}
      {id && <OwnWork key={id} id={id} isOwn={!!clerk} />}
    </div>
  );
}

function OwnWork({ id, isOwn }: { id: string; isOwn: boolean }): ReactNode {
  const mayAct = usePermissions().route || isOwn;
  return (
    <Loaded query={useRead(OwnRecordDocument, { id })}>
      {({ clerk }) => {
        if (!clerk) return <Missing noun="clerk" name={id} back={undefined} />;
        const about = (
          <>
            <Badge {...CLERK_STATUSES[clerk.status]} /> Load: {formatLoad(clerk)}
          </>
        );
        return (
          <>
            <PageHead title={clerk.name} about={about}>
              {mayAct && (
                <AvailabilityButton
                  clerk={clerk}
                  variant={clerk.available ? "default" : "filled"}
                />
              )}
            </PageHead>
            <Tasks clerk={clerk} mayAct={mayAct} />
          </>
        );
      }}
    </Loaded>
  );
}

function Tasks({ clerk, mayAct }: { clerk: Clerk; mayAct: boolean }): ReactNode {
  const [first, setFirst] = useState(TASKS_AT_FIRST);
  const query = useRead(OpenTasksDocument, { clerkId: clerk.id, first }, { keepLast: true });
  const offers = query.data?.offered.nodes ?? [];
  useOffersInTitle(offers.length);
  return (
    <Loaded query={query}>
      {({ offered, assigned, held }) => {
        const groups = Object.entries({
          "Offered to you": offered,
          "Your tasks": assigned,
          "On hold": held,
        });
        const filled = groups.filter(([, { nodes }]) => nodes.length > 0);
        return (
          <>
            <VisuallyHidden aria-live="assertive">
              {offers.map((task) => (
                <div key={task.id}>Offer: {titleOf(task)}</div>
              ))}
            </VisuallyHidden>
            {filled.length === 0 && (
              <Panel flush>
                <Empty title="No tasks right now">{OUTLOOK[clerk.status]}</Empty>
              </Panel>
            )}
            {filled.map(([title, { nodes, pageInfo }]) => (
              <section key={title} className="cards" aria-label={title}>
                <h2>{title}</h2>
                {nodes.map((task) => (
                  <TaskCard key={task.id} task={task} clerkId={clerk.id} mayAct={mayAct} />
                ))}
                {pageInfo.hasNextPage && first < TASKS_AT_MOST && (
                  <Button variant="default" onClick={() => setFirst(TASKS_AT_MOST)}>
                    Show more
                  </Button>
                )}
              </section>
            ))}
          </>
        );
      }}
    </Loaded>
  );
}

/** Lets a clerk who works in another tab see that an offer has come. */
function useOffersInTitle(count: number): void {
  useEffect(() => {
    if (count === 0) return undefined;
    const mark = `(${count}) `;
    document.title = mark + document.title;
    return () => {
      if (document.title.startsWith(mark)) document.title = document.title.slice(mark.length);
    };
  }, [count]);
}
