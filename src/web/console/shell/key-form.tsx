import { Button, Checkbox, Stack, TextInput } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { request } from "../api/client";
import { queryClient } from "../api/hooks";
import { storedKey, storeKey } from "../api/key";
import { ViewerDocument } from "../generated/graphql";
import { PageHead, Panel } from "../ui/layout";
import { Notice } from "../ui/states";

/** Asks for a key, and keeps it once the server has accepted it. */
export function KeyForm(): ReactNode {
  const [key, setKey] = useState("");
  const [remember, setRemember] = useState(false);
  const check = useMutation({
    async mutationFn() {
      // A header could not carry anything else.
      if (!/^[!-~]+$/.test(key)) throw new Error("This is not a key. Copy it again, whole.");
      await request(ViewerDocument, {}, { key });
      storeKey(key, remember);
      await queryClient.resetQueries();
    },
  });
  return (
    <main className="gate">
      <PageHead
        title="Enter your key"
        about="This Allot server is open only to those with a key."
      />
      {storedKey() && check.isIdle && (
        <Notice tone="warn">The key that you used no longer works. Ask for a new one.</Notice>
      )}
      <Panel>
        <form
          onSubmit={(event) => {
            event.preventDefault();
            check.mutate();
          }}
        >
          <Stack>
            <TextInput
              label="Key"
              type="password"
              autoComplete="off"
              autoFocus
              value={key}
              error={check.error?.message}
              onChange={({ target }) => setKey(target.value.trim())}
            />
            <Checkbox
              label="Remember it on this device"
              description="Otherwise it is forgotten when this tab closes."
              checked={remember}
              onChange={({ target }) => setRemember(target.checked)}
            />
            <Button type="submit" loading={check.isPending}>
              Open the console
            </Button>
          </Stack>
        </form>
      </Panel>
      <p className="muted small">
        No key? Whoever runs the server can make one with <code>allot keys create</code>.
      </p>
    </main>
  );
}
