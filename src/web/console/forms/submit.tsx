import type { UseFormReturnType } from "@mantine/form";
import { type FormEvent, type ReactNode, useState } from "react";
import type { ApiError, Path } from "../api/errors";
import { useChange } from "../api/hooks";
import { Notice } from "../ui/states";

interface SubmitOptions<Values> {
  /** Sends the values, and returns the sentence to show. */
  send(values: Values): Promise<string | void>;
  /** The form's field that a path in the request came from. */
  fieldAt(path: Path): Path;
  /** Called once the page has been read again. */
  onDone?(): void;
}

export interface Submission {
  readonly onSubmit: (event: FormEvent) => void;
  readonly isPending: boolean;
  /** Says what went wrong, unless the fields do. */
  readonly notice: ReactNode;
}

/** Sends a form. Each fault appears at its field, and what was typed stays whatever happens. */
export function useSubmit<Values extends object>(
  form: UseFormReturnType<Values>,
  options: SubmitOptions<Values>,
): Submission {
  const [message, setMessage] = useState("");

  function showFaults({ issues, message }: ApiError): void {
    const placed = issues.map((issue) => ({
      field: nearestField(form.getValues(), options.fieldAt(issue.path)),
      text: issue.message,
    }));
    form.setErrors(Object.fromEntries(placed.map(({ field, text }) => [field, text])));
    const elsewhere = placed.filter(({ field }) => !field).map(({ text }) => text);
    setMessage(issues.length > 0 ? elsewhere.join("\n") : message);
    focusFirstFault(() => setMessage(message));
  }

  const change = useChange((values: Values) => options.send(values), showFaults);
  return {
    onSubmit(event) {
      event.preventDefault();
      if (change.isPending) return;
      form.clearErrors();
      setMessage("");
      change.mutate(form.getValues(), { onSuccess: () => options.onDone?.() });
    },
    isPending: change.isPending,
    notice: message && <Notice tone="bad">{message}</Notice>,
  };
}

/** Moves to the first field with a fault once it is shown, or calls `onNone` if there is none. */
export function focusFirstFault(onNone?: () => void): void {
  setTimeout(() => {
    const field = document.querySelector<HTMLElement>("[aria-invalid=true]");
    field?.closest("details")?.setAttribute("open", "");
    field?.focus();
    if (!field && !document.querySelector("form [role=alert]")) onNone?.();
  }, 50);
}

/** The longest start of `path` that the form has a value for. A list of words is one field. */
function nearestField(value: unknown, [step, ...rest]: Path): string {
  if (step === undefined || typeof value !== "object" || value === null) return "";
  const inner: unknown = Reflect.get(value, step);
  if (inner === undefined || (Array.isArray(value) && typeof inner !== "object")) return "";
  return [step, nearestField(inner, rest)].filter((part) => part !== "").join(".");
}
