import { Button } from "@mantine/core";
import { Plus } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { Link } from "react-router";
import { useRead } from "../api/hooks";
import { usePermissions } from "../api/viewer";
import { CatalogDocument, PoliciesDocument, PolicyVersionsDocument } from "../generated/graphql";
import { addressOf, useAddress } from "../ui/address";
import { formatName } from "../ui/format";
import { Missing, PageHead, Panel } from "../ui/layout";
import { Empty, Loaded } from "../ui/states";
import { Instant } from "../ui/time";
import { Catalog, chosenIn } from "./catalog";
import { PolicyView } from "./policy";

/** The list of policies, or the editor for the one that the address names. */
export function PoliciesPage(): ReactNode {
  const address = useAddress();
  const may = usePermissions();
  const query = useRead(CatalogDocument, {}, { refresh: "never" });
  const catalog = useMemo(() => new Catalog(query.data ?? {}), [query.data]);
  const name = address.get("name");
  if (!name && !(may.manage && address.get("view") === "new")) return <PolicyList />;
  return (
    <Loaded query={query}>
      {() =>
        name ? (
          <SavedPolicy key={name} name={name} catalog={catalog} />
        ) : (
          <PolicyView catalog={catalog} versions={[]} />
        )
      }
    </Loaded>
  );
}

function SavedPolicy({ name, catalog }: { name: string; catalog: Catalog }): ReactNode {
  const wanted = useAddress().get("version");
  return (
    <Loaded query={useRead(PolicyVersionsDocument, { name }, { refresh: "slow" })}>
      {({ policyVersions }) => {
        const versions = policyVersions.toSorted((a, b) => b.version - a.version);
        const shown = versions.find(({ version }) => String(version) === wanted) ?? versions[0];
        if (!shown)
          return (
            <Missing noun="policy" name={name} back={{ to: "/policies", label: "Policies" }} />
          );
        return <PolicyView key={wanted} catalog={catalog} versions={versions} shown={shown} />;
      }}
    </Loaded>
  );
}

function PolicyList(): ReactNode {
  const may = usePermissions();
  return (
    <>
      <PageHead title="Policies" about="A policy is a saved set of rules for who gets a task.">
        {may.manage && (
          <Button
            component={Link}
            to={addressOf("policies", { view: "new" })}
            leftSection={<Plus />}
          >
            New policy
          </Button>
        )}
      </PageHead>
      <Panel flush>
        <Loaded query={useRead(PoliciesDocument, {}, { refresh: "slow" })}>
          {({ policies }) =>
            policies.length === 0 ? (
              <Empty title="No policies yet">
                Start with one named “default”. It routes the tasks that nothing else fits.
              </Empty>
            ) : (
              <table className="list">
                <thead>
                  <tr>
                    <th className="main">Policy</th>
                    <th>Strategy</th>
                    <th className="number">Version</th>
                    <th className="number wide-only">Saved</th>
                  </tr>
                </thead>
                <tbody>
                  {policies.map(({ name, strategy, version, createdAt, savedBy }) => (
                    <tr key={name}>
                      <td className="text">
                        <Link to={addressOf("policies", { name })}>{name}</Link>
                      </td>
                      <td>{formatName(chosenIn(strategy)[0])}</td>
                      <td className="number">{version}</td>
                      <td className="number wide-only muted">
                        <Instant at={createdAt} />
                        {savedBy && ` by ${savedBy}`}
                      </td>
                    </tr>
                  ))}
                </tbody>
              </table>
            )
          }
        </Loaded>
      </Panel>
    </>
  );
}
