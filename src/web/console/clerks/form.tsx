import { NumberInput, TagsInput, TextInput } from "@mantine/core";
import { useForm } from "@mantine/form";
import { type ReactNode, useRef, useState } from "react";
import { useNavigate } from "react-router";
import { request } from "../api/client";
import { ApiError, badInput } from "../api/errors";
import { ClerkSelect, useDepartments } from "../forms/choices";
import { PageActions } from "../forms/page-actions";
import { AttributeRows, SkillRows } from "../forms/rows";
import { useSubmit } from "../forms/submit";
import { changedFields, changedMeanwhile, overlap } from "../forms/values";
import {
  type WholeClerkFragment as Clerk,
  ClerkDocument,
  SaveClerkDocument,
} from "../generated/graphql";
import { useAddress } from "../ui/address";
import { PageHead, Panel } from "../ui/layout";
import { CalendarFields } from "./calendar";
import { inputOf, valuesOf } from "./values";

/** The form for a clerk, or for a new one. */
export function ClerkForm({ clerk }: { clerk?: Clerk }): ReactNode {
  const address = useAddress();
  const navigate = useNavigate();
  const [initialValues] = useState(valuesOf(clerk));
  const form = useForm({ initialValues });
  const wasWarned = useRef(false);
  const id = clerk?.id ?? form.values.id.trim();
  const submission = useSubmit(form, {
    async send(values) {
      if (!id) throw badInput(["clerk", "id"], "Give the clerk an id.");
      // The API would overwrite whatever is stored under this id, so look first.
      const { clerk: stored } = await request(ClerkDocument, { id });
      if (clerk && !stored) throw new ApiError("NOT_FOUND", `${clerk.name} has been removed.`);
      if (stored && !clerk) throw badInput(["clerk", "id"], `${stored.name} already has this id.`);
      const [before, input] = [inputOf(initialValues), inputOf(values)];
      const changes = stored ? changedFields(before, input) : input;
      const theirs = stored ? changedFields(before, inputOf(valuesOf(stored))) : {};
      if (overlap(changes, theirs) && !wasWarned.current) {
        wasWarned.current = true;
        throw new ApiError("CONFLICT", changedMeanwhile("clerk"));
      }
      const { upsertClerks } = await request(SaveClerkDocument, { clerk: { ...changes, id } });
      return `${upsertClerks[0]?.name} is saved.`;
    },
    // The path starts at the argument `clerks`, or at the variable if a value has the wrong type.
    fieldAt: (path) => path.slice(path[0] === "clerks" ? 2 : 1),
    onDone: () => void navigate(address.with({ view: null, id }), { replace: true }),
  });
  const field = (name: string): object => form.getInputProps(name);
  const number = (name: string): object => ({ allowDecimal: false, ...field(name) });
  const back = address.with({ view: null });
  return (
    <form className="single-column" onSubmit={submission.onSubmit}>
      <PageHead
        title={clerk ? "Edit clerk" : "New clerk"}
        back={{ to: back, label: clerk?.name ?? "Clerks" }}
      />
      <Panel>
        <div className="fields">
          <TextInput label="Name" {...field("name")} />
          <TextInput
            label="Id"
            description={clerk ? undefined : "Such as their login. It cannot be changed later."}
            readOnly={!!clerk}
            variant={clerk && "filled"}
            {...field("id")}
          />
          <TextInput label="Email" {...field("email")} />
        </div>
      </Panel>
      <Panel title="What they can take">
        <div className="fields">
          <TagsInput
            label="Departments"
            data={useDepartments()}

            {...field("departments")}
          />
          <TagsInput label="Countries" {...field("countries")} />
          <TagsInput label="Languages" {...field("languages")} />
          <SkillRows form={form} level="level" />
          <AttributeRows form={form} />
        </div>
      </Panel>
      <Panel title="How much">
        <div className="fields">
          <NumberInput
            label="Capacity"
            description="The most that they hold at once. Most tasks count as 1."
            placeholder="No limit"
            {...number("capacity")}
          />
          <NumberInput
            label="Intake limit"
            description="The most new tasks in one intake period."
            placeholder="No limit"
            {...number("intake.tasks")}
          />
          <NumberInput label="Intake period in seconds" {...number("intake.perSeconds")} />
          <NumberInput
            label="Wrap-up in seconds"
            description="A pause after each completed task."
            placeholder="None"
            {...number("wrapUpSeconds")}
          />
          <NumberInput
            label="Missed offers"
            description="After so many in a row, they are signed out."
            placeholder="No limit"
            {...number("maxMissedOffers")}
          />
          <NumberInput
            label="Weight"
            description="Their share, where a policy shares by weight."
            {...number("weight")}
          />
        </div>
      </Panel>
      <Panel title="When they work">
        <div className="fields">
          <ClerkSelect
            label="Deputy"
            description="Stands in while they are away."
            {...field("deputyId")}
          />
          <CalendarFields form={form} />
        </div>
      </Panel>
      <PageActions submission={submission} action={clerk ? "Save" : "Add clerk"} back={back} />
    </form>
  );
}
