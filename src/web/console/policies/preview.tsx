import { Button, Stack, TextInput } from "@mantine/core";
import { useForm } from "@mantine/form";
import { type ReactNode, useState } from "react";
import { request } from "../api/client";
import { ApiError } from "../api/errors";
import { useSubmit } from "../forms/submit";
import { PreviewDocument, type PreviewQuery } from "../generated/graphql";
import { inputOf, TaskFields, valuesOf } from "../tasks/fields";
import { Explanation } from "../ui/explanation";
import { fromLocalInput } from "../ui/format";
import { Notice } from "../ui/states";
import type { Catalog } from "./catalog";
import { finished } from "./draft";

interface PreviewProps {
  catalog: Catalog;
  strategy: unknown;
  /** Gets the faults in the strategy, which the editor shows, or nothing once it has none. */
  onFaults: (error?: ApiError) => void;
}

/** Shows who would get a sample task under the strategy in the editor. It changes nothing. */
export function Preview({ catalog, strategy, onFaults }: PreviewProps): ReactNode {
  const form = useForm({ initialValues: { ...valuesOf(), at: "" } });
  const [result, setResult] = useState<PreviewQuery["preview"] & { question: string }>();
  const question = JSON.stringify([strategy, form.values]);

  const submission = useSubmit(form, {
    async send({ at, ...values }) {
      setResult(undefined);
      onFaults();
      try {
        const input = finished(catalog, strategy, "input");
        const variables = { input, task: inputOf(values), at: fromLocalInput(at) };
        setResult({ ...(await request(PreviewDocument, variables)).preview, question });
      } catch (error) {
        if (!(error instanceof ApiError)) throw error;
        const inStrategy = error.issues.filter(({ path }) => path[0] === "input");
        if (inStrategy.length === 0) throw error;
        onFaults(new ApiError(error.code, error.message, inStrategy));
      }
    },
    fieldAt: (path) => path.slice(path[0] === "task" ? 1 : 0),
  });

  return (
    <form onSubmit={submission.onSubmit}>
      <Stack gap="sm">
        <p className="muted">See who would get a task like this. Nothing is saved or assigned.</p>
        <TaskFields form={form} isSample>
          <TextInput type="datetime-local" label="At another time" {...form.getInputProps("at")} />
        </TaskFields>
        <div>
          <Button type="submit" variant="light" aria-busy={submission.isPending}>
            Who would get it?
          </Button>
        </div>
        {submission.notice}
        {result && (
          <Stack gap="sm">
            {result.question === question ? (
              <Notice tone={result.clerk ? "good" : "warn"}>
                {result.clerk ? `${result.clerk.name} would get it.` : "It would wait."}
              </Notice>
            ) : (
              <Notice tone="plain">This result is from before your last change.</Notice>
            )}
            <Explanation {...result.explanation} />
          </Stack>
        )}
      </Stack>
    </form>
  );
}
