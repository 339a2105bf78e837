import { type ButtonProps, Checkbox } from "@mantine/core";
import { useForm } from "@mantine/form";
import type { ReactNode } from "react";
import { request } from "../api/client";
import { ActionButton } from "../forms/action-button";
import { DialogButton, DialogForm, useCloseDialog } from "../forms/dialog";
import { useSubmit } from "../forms/submit";
import { SetAvailabilityDocument } from "../generated/graphql";

interface Person {
  id: string;
  name: string;
  available: boolean;
  load: number;
}

/** Signs a clerk in or out. If they have tasks, it first asks what becomes of those. */
export function AvailabilityButton({ clerk, ...look }: { clerk: Person } & ButtonProps): ReactNode {
  const { id: clerkId, name, available, load } = clerk;
  const mustAsk = available && load > 0;
  return (
    <>
      <DialogButton label="Sign out" title={`Sign ${name} out`} hidden={!mustAsk} look={look}>
        <SignOutForm clerk={clerk} />
      </DialogButton>
      {!mustAsk && (
        <ActionButton
          variant="default"
          {...look}
          done={`${name} is signed ${available ? "out" : "in"}.`}
          send={() => request(SetAvailabilityDocument, { clerkId, available: !available })}
        >
          {available ? "Sign out" : "Sign in"}
        </ActionButton>
      )}
    </>
  );
}

function SignOutForm({ clerk }: { clerk: Person }): ReactNode {
  const form = useForm({ initialValues: { releaseTasks: false } });
  const submission = useSubmit(form, {
    async send({ releaseTasks }) {
      await request(SetAvailabilityDocument, { clerkId: clerk.id, available: false, releaseTasks });
      return `${clerk.name} is signed out.`;
    },
    fieldAt: () => [],
    onDone: useCloseDialog(),
  });
  return (
    <DialogForm submission={submission} action="Sign out">
      <div>No new tasks will come. The open ones stay, unless you hand them on.</div>
      <Checkbox
        label="Hand the open tasks to others"
        {...form.getInputProps("releaseTasks", { type: "checkbox" })}
      />
    </DialogForm>
  );
}
