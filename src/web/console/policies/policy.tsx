import { Button, Group, Stack, Tabs, TextInput } from "@mantine/core";
import { useSessionStorage } from "@mantine/hooks";
import { type ReactNode, useState } from "react";
import { useNavigate } from "react-router";
import { request } from "../api/client";
import { type ApiError, badInput, type Issue } from "../api/errors";
import { useChange } from "../api/hooks";
import { usePermissions } from "../api/viewer";
import { Confirm, DialogButton } from "../forms/dialog";
import { focusFirstFault } from "../forms/submit";
import {
  type WholePolicyFragment as Policy,
  PolicyNamesDocument,
  RemovePolicyDocument,
  SavePolicyDocument,
} from "../generated/graphql";
import { addressOf, useAddress } from "../ui/address";
import { CodeBlock, PageHead, Panel } from "../ui/layout";
import { Notice } from "../ui/states";
import type { Catalog } from "./catalog";
import { finished, printMutation, printValue } from "./draft";
import { StrategyEditor } from "./editor";
import { Preview } from "./preview";
import { VersionNotice, Versions } from "./versions";

interface PolicyViewProps {
  catalog: Catalog;
  /** Newest first. A new policy has none. */
  versions: Policy[];
  /** The version that the editor starts from. */
  shown?: Policy;
}

/** Unsaved work. It is kept with the browser tab, so a reload or a look at another page loses none. */
interface Draft {
  name: string;
  strategy: unknown;
  /** The latest version when the work began. */
  since?: number;
}

const TABS = ["try", "versions", "graphql"];

/** A policy's editor, beside its trial, its versions and its GraphQL. */
export function PolicyView({ catalog, versions, shown }: PolicyViewProps): ReactNode {
  const address = useAddress();
  const navigate = useNavigate();
  const may = usePermissions();
  const [latest] = versions;
  const [draft, setDraft] = useSessionStorage<Draft | null>({
    key: `allot:policy:${JSON.stringify([shown?.name, address.get("version")])}`,
    defaultValue: null,
    getInitialValueInEffect: false,
  });
  const current = draft ?? {
    name: shown?.name ?? "",
    strategy: shown?.strategy ?? {},
    since: latest?.version,
  };
  const { name, strategy } = current;
  const print = (value: unknown): string => printValue(catalog, catalog.root, value);
  const isEdited = draft !== null && (!shown || print(strategy) !== print(shown.strategy));

  const [issues, setIssues] = useState<readonly Issue[]>([]);
  const [failure, setFailure] = useState("");
  function showFaults(error?: ApiError): void {
    setIssues(error?.issues ?? []);
    setFailure(
      error?.issues.length
        ? "Some fields of the policy need another look."
        : (error?.message ?? ""),
    );
    if (error) focusFirstFault();
  }
  function edit(changes: Partial<Draft> | null): void {
    setDraft(changes && { ...current, ...changes });
    // Paths may now point elsewhere.
    showFaults();
  }

  const save = useChange<void>(async () => {
    if (!shown) await checkIsUnused(name.trim());
    const input = { name: name.trim(), strategy: finished(catalog, strategy, "strategy") };
    const { savePolicy } = await request(SavePolicyDocument, input);
    return `Version ${savePolicy.version} of ${input.name} now routes tasks.`;
  }, showFaults);
  function onSaved(): void {
    edit(null);
    const saved = address.with({ view: null, version: null, name: name.trim() });
    void navigate(saved, { replace: true });
  }

  async function remove(): Promise<string> {
    await request(RemovePolicyDocument, { name });
    await navigate(addressOf("policies", {}), { replace: true });
    return `The policy ${name} is removed.`;
  }

  const isRouting = shown !== undefined && shown === latest && !shown.removed;
  const tab = TABS.find((it) => it === address.get("tab") && (shown || it !== "versions"));
  return (
    <>
      <PageHead
        title={shown?.name ?? "New policy"}
        about={shown && `Version ${shown.version}${isEdited ? ", with unsaved changes" : ""}`}
        back={{ to: "/policies", label: "Policies" }}
      >
        {may.manage && isRouting && (
          <DialogButton label="Remove" title={`Remove the policy ${name}?`}>
            <Confirm action="Remove" send={remove}>
              New tasks can no longer be routed by it. Its versions are kept.
            </Confirm>
          </DialogButton>
        )}
      </PageHead>
      {latest && shown && (
        <VersionNotice {...{ latest, shown }} since={isEdited ? current.since : undefined} />
      )}
      <div className="columns">
        <div>
          <Panel title="Who gets the task">
            <Stack>
              {!shown && (
                <TextInput
                  label="Policy name"
                  description="Your help desk asks for the policy by this name."
                  maw={440}
                  value={name}
                  error={issues.find(({ path }) => path[0] === "name")?.message}
                  onChange={({ target }) => edit({ name: target.value })}
                />
              )}
              <StrategyEditor
                catalog={catalog}
                isReadOnly={!may.manage}
                issues={issues.flatMap(({ path, message }) =>
                  path[0] === "name" ? [] : { path: path.slice(1), message },
                )}
                value={strategy}
                onChange={(strategy) => edit({ strategy })}
              />
            </Stack>
          </Panel>
          <Stack className="form-actions" gap="xs">
            {failure && <Notice tone="bad">{failure}</Notice>}
            {may.manage && (isEdited || !isRouting) && (
              <Group gap="xs">
                <Button
                  loading={save.isPending}
                  onClick={() => save.mutate(undefined, { onSuccess: onSaved })}
                >
                  {shown && !isRouting && !isEdited ? "Go back to this version" : "Save policy"}
                </Button>
                {isEdited && (
                  <Button variant="default" onClick={() => edit(null)}>
                    Discard changes
                  </Button>
                )}
              </Group>
            )}
          </Stack>
        </div>
        <Tabs
          className="panel beside"
          value={tab ?? "try"}
          onChange={(tab) => address.filter({ tab })}
          keepMountedMode="display-none"
        >
          <Tabs.List px="xs" pt={6}>
            <Tabs.Tab value="try">Try it</Tabs.Tab>
            {shown && <Tabs.Tab value="versions">Versions</Tabs.Tab>}
            <Tabs.Tab value="graphql">GraphQL</Tabs.Tab>
          </Tabs.List>
          <Tabs.Panel value="try" p="md">
            <Preview catalog={catalog} strategy={strategy} onFaults={showFaults} />
          </Tabs.Panel>
          {shown && (
            <Tabs.Panel value="versions" p="md">
              <Versions versions={versions} shown={shown} />
            </Tabs.Panel>
          )}
          <Tabs.Panel value="graphql" p="md">
            <CodeBlock text={printMutation(catalog, name, strategy)} />
          </Tabs.Panel>
        </Tabs>
      </div>
    </>
  );
}

/** Saving under a name that is in use would replace that policy. */
async function checkIsUnused(name: string): Promise<void> {
  if (!name) throw badInput(["name"], "Give the policy a name.");
  const { policies } = await request(PolicyNamesDocument, {});
  if (policies.some((it) => it.name.toLowerCase() === name.toLowerCase())) {
    throw badInput(["name"], "There is already a policy with this name.");
  }
}
