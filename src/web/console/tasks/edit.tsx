import { useForm } from "@mantine/form";
import { type ReactNode, useRef, useState } from "react";
import { useNavigate } from "react-router";
import { request } from "../api/client";
import { ApiError } from "../api/errors";
import { PageActions } from "../forms/page-actions";
import { useSubmit } from "../forms/submit";
import { changedFields, changedMeanwhile, overlap } from "../forms/values";
import { type WholeTaskFragment as Task, UpdateTaskDocument } from "../generated/graphql";
import { useAddress } from "../ui/address";
import { PageHead, Panel } from "../ui/layout";
import { titleOf } from "../ui/links";
import { inputOf, TaskFields, valuesOf } from "./fields";
import { isOpen } from "./status";

/** The form for a task's facts. `task` stays live while the form keeps what is typed. */
export function EditTask({ task }: { task: Task }): ReactNode {
  const back = useAddress().with({ view: null });
  const navigate = useNavigate();
  const [opened] = useState(task);
  const form = useForm({ initialValues: valuesOf(opened) });
  const wasWarned = useRef(false);

  const submission = useSubmit(form, {
    async send(values) {
      const before = inputOf(valuesOf(opened));
      const changes = changedFields(before, inputOf(values));
      // A new version matters only if it changed one of the same fields.
      const theirs = changedFields(before, inputOf(valuesOf(task)));
      const clashes = !wasWarned.current && overlap(changes, theirs);
      const ifVersion = (clashes ? opened : task).version;
      try {
        await request(UpdateTaskDocument, { id: task.id, changes, ifVersion });
        return "The task is saved.";
      } catch (error) {
        if (!(error instanceof ApiError) || error.code !== "CONFLICT") throw error;
        wasWarned.current = true;
        const hasEnded = "This task has ended. Reopen it, and then save again.";
        throw new ApiError(error.code, isOpen(task.status) ? changedMeanwhile("task") : hasEnded);
      }
    },
    fieldAt: (path) => path.slice(1),
    onDone: () => void navigate(back, { replace: true }),
  });
  return (
    <form className="single-column" onSubmit={submission.onSubmit}>
      <PageHead title="Edit task" back={{ to: back, label: titleOf(task) }} />
      <Panel>
        <TaskFields form={form} />
      </Panel>
      <PageActions submission={submission} action="Save" back={back} />
    </form>
  );
}
