import { NativeSelect, TextInput } from "@mantine/core";
import { useForm } from "@mantine/form";
import { type ReactNode, useState } from "react";
import { useNavigate } from "react-router";
import { request } from "../api/client";
import { ApiError, badInput } from "../api/errors";
import { ClerkSelect, usePolicyNames } from "../forms/choices";
import { PageActions } from "../forms/page-actions";
import { useSubmit } from "../forms/submit";
import { randomId } from "../forms/values";
import { CreateTaskDocument } from "../generated/graphql";
import { useAddress } from "../ui/address";
import { PageHead, Panel } from "../ui/layout";
import { inputOf, TaskFields, type TaskValues, valuesOf } from "./fields";

interface Values extends TaskValues {
  id: string;
  policy: string;
  assignTo: string | null;
}

export function NewTask(): ReactNode {
  const address = useAddress();
  const navigate = useNavigate();
  const policies = usePolicyNames() ?? [];
  // The form has its id from the start, so sending it twice makes one task.
  const [spareId] = useState(randomId);
  const form = useForm<Values>({
    initialValues: { ...valuesOf(), id: "", policy: "", assignTo: null },
  });
  const id = form.values.id.trim() || spareId;
  const submission = useSubmit(form, {
    async send({ policy, assignTo, ...values }) {
      const { resolve } = await request(CreateTaskDocument, {
        input: policy ? { policy: { name: policy } } : { auto: {} },
        task: { ...inputOf(values), id },
        assignTo,
      }).catch((error: unknown) => {
        const isTaken = error instanceof ApiError && error.code === "CONFLICT";
        throw isTaken ? badInput(["task", "id"], `There is already a task “${id}”.`) : error;
      });
      return resolve.explanation.summary;
    },
    fieldAt: (path) => (path[0] === "input" ? ["policy"] : path.slice(path[0] === "task" ? 1 : 0)),
    onDone: () => void navigate(address.with({ view: null, id }), { replace: true }),
  });
  const back = address.with({ view: null });
  return (
    <form className="single-column" onSubmit={submission.onSubmit}>
      <PageHead title="New task" back={{ to: back, label: "Tasks" }} />
      <Panel>
        <TaskFields form={form} />
      </Panel>
      <Panel>
        <div className="fields">
          <NativeSelect
            label="Route by"
            data={[
              { value: "", label: "Whatever fits the task" },
              ...policies.map((name) => ({ value: name, label: `Policy ${name}` })),
            ]}
            {...form.getInputProps("policy")}
          />
          <ClerkSelect
            label="Or assign to"
            description="They get it at once."
            {...form.getInputProps("assignTo")}
          />
          <TextInput
            label="Id"
            description="Such as your ticket's number."
            placeholder="Made for you"
            {...form.getInputProps("id")}
          />
        </div>
      </Panel>
      <PageActions submission={submission} action="Create task" back={back} />
    </form>
  );
}
