import { Autocomplete, NumberInput, TextInput } from "@mantine/core";
import type { UseFormReturnType } from "@mantine/form";
import type { ReactNode } from "react";
import { useDepartments } from "../forms/choices";
import { AttributeRows, SkillRows } from "../forms/rows";
import { numberOrNull, type NumberValue, textOrNull } from "../forms/values";
import type { TaskChanges, WholeTaskFragment as Task } from "../generated/graphql";
import { fromLocalInput, toLocalInput } from "../ui/format";

/** A task's facts as a form holds them. */
export interface TaskValues {
  title: string;
  department: string;
  country: string;
  language: string;
  accountId: string;
  priority: NumberValue;
  cost: NumberValue;
  dueAt: string;
  acceptWithinSeconds: NumberValue;
  skills: { name: string; minLevel: NumberValue }[];
  attributes: { name: string; value: string }[];
}

/** The values of a task, or of a new one. */
export function valuesOf(task?: Task): TaskValues {
  return {
    title: task?.title ?? "",
    department: task?.department ?? "",
    country: task?.country ?? "",
    language: task?.language ?? "",
    accountId: task?.accountId ?? "",
    priority: task?.priority ?? 0,
    cost: task?.cost ?? 1,
    dueAt: toLocalInput(task?.dueAt),
    acceptWithinSeconds: task?.acceptWithinSeconds ?? "",
    skills: task?.skills ?? [],
    attributes: task?.attributes ?? [],
  };
}

/** The values as the API takes them, for a new task and for changes alike. */
export function inputOf(values: TaskValues): TaskChanges & { priority: number; cost: number } {
  return {
    title: textOrNull(values.title),
    department: textOrNull(values.department),
    country: textOrNull(values.country),
    language: textOrNull(values.language),
    accountId: textOrNull(values.accountId),
    priority: numberOrNull(values.priority) ?? 0,
    cost: numberOrNull(values.cost) ?? 1,
    dueAt: fromLocalInput(values.dueAt),
    acceptWithinSeconds: numberOrNull(values.acceptWithinSeconds),
    skills: values.skills.map((it) => ({
      name: it.name,
      minLevel: numberOrNull(it.minLevel) ?? 1,
    })),
    attributes: values.attributes,
  };
}

interface TaskFieldsProps<Values> {
  form: UseFormReturnType<Values>;
  /** Shows the main facts, folds the others away, and leaves out those that choose no one. */
  isSample?: boolean;
  /** More fields, after the task's own. */
  children?: ReactNode;
}

export function TaskFields<Values extends TaskValues>(props: TaskFieldsProps<Values>): ReactNode {
  const { form, isSample, children } = props;
  const field = (name: keyof TaskValues): object => form.getInputProps(name);
  const others = (
    <>
      <TextInput label="Country" placeholder="Name or code" {...field("country")} />
      <TextInput label="Language" {...field("language")} />
      <TextInput label="Account id" {...field("accountId")} />
      <NumberInput
        label="Cost"
        description="The capacity that it takes up."
        allowDecimal={false}
        {...field("cost")}
      />
      {!isSample && (
        <NumberInput
          label="Seconds to accept"
          description="If set, the clerk is asked first."
          allowDecimal={false}
          {...field("acceptWithinSeconds")}
        />
      )}
      {children}
      <SkillRows form={form} level="minLevel" />
      <AttributeRows form={form} />
    </>
  );
  return (
    <div className="fields">
      <TextInput className="whole-row" label="Title" {...field("title")} />
      <Autocomplete
        label="Department"
        data={useDepartments()}

        {...field("department")}
      />
      <NumberInput
        label="Priority"
        description={isSample ? undefined : "The highest is served first."}
        allowDecimal={false}
        {...field("priority")}
      />
      {isSample ? (
        <details className="whole-row">
          <summary>More about the task</summary>
          <div className="fields">{others}</div>
        </details>
      ) : (
        <>
          <TextInput type="datetime-local" label="Due" {...field("dueAt")} />
          {others}
        </>
      )}
    </div>
  );
}
