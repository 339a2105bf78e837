import { Button, VisuallyHidden } from "@mantine/core";
import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "react-router";
import { useRead } from "../api/hooks";
import { usePermissions } from "../api/viewer";
import { DepartmentFilter, SearchFilter } from "../forms/choices";
import { DialogButton } from "../forms/dialog";
import { ClerkCountDocument, type ClerkRowFragment, ClerksDocument } from "../generated/graphql";
import { useAddress } from "../ui/address";
import { Badge, CLERK_STATUSES } from "../ui/badges";
import { PageHead, Panel } from "../ui/layout";
import { PAGE_SIZE, Pager } from "../ui/pager";
import { Empty, Loaded } from "../ui/states";
import { AvailabilityButton } from "./availability";
import { FirstRoster } from "./first-roster";
import { HolidayForm } from "./holiday";
import { LoadBar } from "./load";

export function ClerkList(): ReactNode {
  const address = useAddress();
  const may = usePermissions();
  const [search, department, after] = ["search", "department", "after"].map((it) =>
    address.get(it),
  );
  const filters = {
    search,
    where: department ? [{ department: { in: [department] } }] : undefined,
  };
  const query = useRead(
    ClerksDocument,
    { ...filters, after, first: PAGE_SIZE },
    { keepLast: true },
  );
  const isPaged = !!after || query.data?.clerks.pageInfo.hasNextPage === true;
  const count = useRead(ClerkCountDocument, filters, { refresh: "slow", enabled: isPaged });
  const hasNoRoster =
    query.data?.clerks.nodes.length === 0 &&
    !query.isPlaceholderData &&
    !(search ?? department ?? after);
  return (
    <>
      <PageHead title="Clerks">
        {may.manage && (
          <>
            <DialogButton label="Add holiday" title="Add a holiday" hidden={hasNoRoster}>
              <HolidayForm />
            </DialogButton>
            <Button component={Link} to={address.with({ view: "new" })} leftSection={<Plus />}>
              New clerk
            </Button>
          </>
        )}
      </PageHead>
      {hasNoRoster ? (
        <FirstRoster />
      ) : (
        <>
          <div className="filters" role="search" style={{ maxWidth: 560 }}>
            <SearchFilter placeholder="Name or id" />
            <DepartmentFilter />
          </div>
          <Panel flush>
            <Loaded query={query}>
              {({ clerks: { nodes, pageInfo } }) =>
                nodes.length === 0 ? (
                  <Empty title="No clerks match">
                    <Link to="/clerks">Show all clerks</Link>
                  </Empty>
                ) : (
                  <>
                    <ClerkTable clerks={nodes} />
                    <Pager
                      pageInfo={pageInfo}
                      noun="clerk"
                      total={isPaged ? count.data?.clerks.totalCount : nodes.length}
                    />
                  </>
                )
              }
            </Loaded>
          </Panel>
        </>
      )}
    </>
  );
}

function ClerkTable({ clerks }: { clerks: ClerkRowFragment[] }): ReactNode {
  const address = useAddress();
  const may = usePermissions();
  return (
    <table className="list">
      <thead>
        <tr>
          <th className="main short">Clerk</th>
          <th>Status</th>
          <th className="wide-only side">Departments</th>
          <th className="wide-only main short">Skills</th>
          <th className="number">Load</th>
          {may.route && (
            <th className="wide-only">
              <VisuallyHidden>Sign in or out</VisuallyHidden>
            </th>
          )}
        </tr>
      </thead>
      <tbody>
        {clerks.map((clerk) => (
          <tr key={clerk.id}>
            <td className="text">
              <Link to={address.with({ id: clerk.id })}>{clerk.name}</Link>
            </td>
            <td>
              <Badge {...CLERK_STATUSES[clerk.status]} />
            </td>
            <td className="text wide-only">{clerk.departments.join(", ")}</td>
            <td className="text wide-only muted">{clerk.skills.map((it) => it.name).join(", ")}</td>
            <td className="number">
              <LoadBar {...clerk} />
            </td>
            {may.route && (
              <td className="number wide-only">
                <AvailabilityButton clerk={clerk} size="compact-xs" h={24} w={72} my={-2} />
              </td>
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
