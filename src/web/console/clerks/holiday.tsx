import { MultiSelect, TagsInput, TextInput } from "@mantine/core";
import { useForm } from "@mantine/form";
import type { ReactNode } from "react";
import { request } from "../api/client";
import { ApiError, badInput } from "../api/errors";
import { useDepartments } from "../forms/choices";
import { DialogForm, useCloseDialog } from "../forms/dialog";
import { useSubmit } from "../forms/submit";
import { AddHolidayDocument } from "../generated/graphql";
import { formatCount } from "../ui/format";

interface Values {
  from: string;
  to: string;
  departments: string[];
  countries: string[];
}

/** Gives days off to everyone, or to some departments or countries. */
export function HolidayForm(): ReactNode {
  const form = useForm<Values>({
    initialValues: { from: "", to: "", departments: [], countries: [] },
  });
  const submission = useSubmit(form, {
    async send({ from, to, departments, countries }) {
      if (!from) throw badInput(["absence", "from"], "Choose a day.");
      const { addAbsence } = await request(AddHolidayDocument, {
        absence: { from, to: to || from },
        where: [
          ...(departments.length > 0 ? [{ department: { in: departments } }] : []),
          ...(countries.length > 0 ? [{ country: { in: countries } }] : []),
        ],
      });
      if (addAbsence === 0) throw new ApiError("NOT_FOUND", "No clerk fits, so nothing was added.");
      return `The holiday is added for ${formatCount(addAbsence, "clerk")}.`;
    },
    fieldAt([argument, field = "to", branch]) {
      if (argument === "absence") return [field];
      return [branch === "country" ? "countries" : "departments"];
    },
    onDone: useCloseDialog(),
  });
  const { departments, countries } = form.values;
  return (
    <DialogForm submission={submission} action="Add holiday">
      <div>No tasks go to these clerks on these days, each in their own time zone.</div>
      <div className="fields">
        <TextInput type="date" label="First day" data-autofocus {...form.getInputProps("from")} />
        <TextInput
          type="date"
          label="Last day"
          description="Leave this empty for one day."
          {...form.getInputProps("to")}
        />
      </div>
      <MultiSelect
        label="Departments"
        placeholder={departments.length > 0 ? undefined : "All departments"}
        data={useDepartments()}

        {...form.getInputProps("departments")}
      />
      <TagsInput
        label="Countries served"
        placeholder={countries.length > 0 ? undefined : "All countries"}
        {...form.getInputProps("countries")}
      />
    </DialogForm>
  );
}
