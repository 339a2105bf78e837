import { Button, Checkbox, NativeSelect, TextInput } from "@mantine/core";
import { useForm } from "@mantine/form";
import type { ReactNode } from "react";
import { Link } from "react-router";
import { request } from "../api/client";
import { badInput } from "../api/errors";
import { ActionButton } from "../forms/action-button";
import { ClerkSelect, usePolicyNames } from "../forms/choices";
import { Confirm, DialogButton, DialogForm, useCloseDialog } from "../forms/dialog";
import { useSubmit } from "../forms/submit";
import {
  AssignTaskDocument,
  CancelTaskDocument,
  CompleteTaskDocument,
  HoldTaskDocument,
  ReassignTaskDocument,
  ReopenTaskDocument,
  ResumeTaskDocument,
  type WholeTaskFragment as Task,
} from "../generated/graphql";
import { useAddress } from "../ui/address";
import { fromLocalInput } from "../ui/format";
import { isOpen } from "./status";

/** Each move names the version on the screen, so it never undoes a change that was not yet seen. */
interface Target {
  id: string;
  ifVersion: number;
}

/** The moves that a task's status allows. */
export function TaskActions({ task }: { task: Task }): ReactNode {
  const address = useAddress();
  const target = { id: task.id, ifVersion: task.version };
  const hasEnded = !isOpen(task.status);
  const isHeld = task.status === "ON_HOLD";
  return (
    <>
      {hasEnded && (
        <ActionButton
          done="The task is open again."
          send={() => request(ReopenTaskDocument, target)}
        >
          Reopen
        </ActionButton>
      )}
      {isHeld && <ResumeButton {...target} />}
      {(isHeld || task.status === "ASSIGNED") && (
        <ActionButton
          variant={isHeld ? "default" : "filled"}
          done="The task is completed."
          send={() => request(CompleteTaskDocument, target)}
        >
          Complete
        </ActionButton>
      )}
      <DialogButton label="Assign" title="Assign to a clerk" hidden={hasEnded}>
        <AssignForm {...target} />
      </DialogButton>
      <DialogButton label="Reassign" title="Route the task again" hidden={hasEnded || isHeld}>
        <ReassignForm target={target} holder={task.clerk?.name} />
      </DialogButton>
      <HoldButton {...target} hidden={hasEnded || isHeld} />
      {!hasEnded && (
        <Button variant="default" component={Link} to={address.with({ view: "edit" })}>
          Edit
        </Button>
      )}
      <DialogButton label="Cancel task" title="Cancel this task?" hidden={hasEnded}>
        <Confirm
          action="Cancel task"
          send={() => request(CancelTaskDocument, target).then(() => "The task is cancelled.")}
        >
          No one will work on it. You can reopen it later.
        </Confirm>
      </DialogButton>
    </>
  );
}

export function ResumeButton(target: Target): ReactNode {
  return (
    <ActionButton done="The task is resumed." send={() => request(ResumeTaskDocument, target)}>
      Resume
    </ActionButton>
  );
}

export function HoldButton({ hidden, ...target }: Target & { hidden?: boolean }): ReactNode {
  return (
    <DialogButton label="Hold" title="Put the task on hold" hidden={hidden}>
      <HoldForm {...target} />
    </DialogButton>
  );
}

function HoldForm(target: Target): ReactNode {
  const form = useForm({ initialValues: { until: "" } });
  const submission = useSubmit(form, {
    async send({ until }) {
      await request(HoldTaskDocument, { ...target, until: fromLocalInput(until) });
      return "The task is on hold.";
    },
    fieldAt: (path) => path,
    onDone: useCloseDialog(),
  });
  return (
    <DialogForm submission={submission} action="Put on hold">
      <div>While it is on hold, it takes no one's capacity and is not routed.</div>
      <TextInput
        type="datetime-local"
        label="Until"
        description="Leave this empty to hold it until someone resumes it."
        {...form.getInputProps("until")}
      />
    </DialogForm>
  );
}

function AssignForm(target: Target): ReactNode {
  const form = useForm<{ clerkId: string | null }>({ initialValues: { clerkId: null } });
  const submission = useSubmit(form, {
    async send({ clerkId }) {
      if (!clerkId) throw badInput(["clerkId"], "Choose a clerk.");
      const { assignTask } = await request(AssignTaskDocument, { ...target, clerkId });
      return `${assignTask.clerk?.name} has the task.`;
    },
    fieldAt: (path) => path,
    onDone: useCloseDialog(),
  });
  return (
    <DialogForm submission={submission} action="Assign">
      <ClerkSelect
        label="Clerk"
        description="They get it at once, even if they are busy or away."
        data-autofocus
        {...form.getInputProps("clerkId")}
      />
    </DialogForm>
  );
}

function ReassignForm({ target, holder }: { target: Target; holder?: string }): ReactNode {
  const policies = usePolicyNames() ?? [];
  const form = useForm({ initialValues: { policy: "", excludeHolder: true } });
  const submission = useSubmit(form, {
    async send({ policy, excludeHolder }) {
      const { reassignTask } = await request(ReassignTaskDocument, {
        ...target,
        input: policy ? { policy: { name: policy } } : undefined,
        excludeHolder: excludeHolder && holder !== undefined,
      });
      return reassignTask.explanation.summary;
    },
    fieldAt: (path) => (path[0] === "input" ? ["policy"] : []),
    onDone: useCloseDialog(),
  });
  return (
    <DialogForm submission={submission} action="Reassign">
      <NativeSelect
        label="Route by"
        data={[
          { value: "", label: "The same rules as before" },
          ...policies.map((name) => ({ value: name, label: `Policy ${name}` })),
        ]}
        {...form.getInputProps("policy")}
      />
      {holder !== undefined && (
        <Checkbox
          label={`Give it to someone other than ${holder}`}
          {...form.getInputProps("excludeHolder", { type: "checkbox" })}
        />
      )}
    </DialogForm>
  );
}
