import { Button, Stack } from "@mantine/core";
import type { ReactNode } from "react";
import { Link } from "react-router";
import { usePermissions } from "../api/viewer";
import { addressOf } from "../ui/address";
import { CodeBlock, Panel } from "../ui/layout";

const SAMPLE = `id,name,departments,capacity
ana,Ana Silva,billing,5
ben,Ben Carter,support,3`;

/** How to get clerks into an empty server. */
export function FirstRoster(): ReactNode {
  const may = usePermissions();
  return (
    <Panel title="Start by bringing in your clerks">
      <Stack gap="sm" maw={620}>
        <p>
          Clerks are the people who take tasks. Allot reads them from a spreadsheet or an HR export,
          as CSV, xlsx or JSON. A file can be as small as this:
        </p>
        <CodeBlock text={SAMPLE} />
        <p>
          Run this where the server runs, with the same <code>--db</code> if it has one. This page
          then fills by itself.
        </p>
        <CodeBlock text="npx allot import clerks clerks.csv" />
        {may.manage && (
          <div>
            <Button variant="default" component={Link} to={addressOf("clerks", { view: "new" })}>
              Or add a clerk by hand
            </Button>
          </div>
        )}
      </Stack>
    </Panel>
  );
}
