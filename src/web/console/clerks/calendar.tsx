import { Autocomplete, Checkbox, Chip, Group, TextInput } from "@mantine/core";
import type { UseFormReturnType } from "@mantine/form";
import { type ReactNode, useState } from "react";
import { type Binding, Fault, Rows } from "../forms/rows";
import type { AbsenceInput, ShiftInput, Weekday } from "../generated/graphql";
import { formatName } from "../ui/format";
import type { ClerkValues } from "./values";

const WORKDAYS: Weekday[] = ["MONDAY", "TUESDAY", "WEDNESDAY", "THURSDAY", "FRIDAY"];
const WEEKDAYS: Weekday[] = [...WORKDAYS, "SATURDAY", "SUNDAY"];
const TIME_ZONES = [...new Set(["UTC", ...Intl.supportedValuesOf("timeZone")])];

function shortName(day: Weekday): string {
  return formatName(day).slice(0, 3);
}

/** Such as "Mon, Tue 09:00–17:00". */
export function formatShift({ days, from, to }: ShiftInput): string {
  return `${days.map(shortName).join(", ")} ${from}–${to}`;
}

/** An absence as it was entered: its times are in the clerk's zone, not the viewer's. */
export function formatAbsence({ from, to }: AbsenceInput): string {
  const format = (text: string): string => {
    const [day, time] = text.split("T");
    const date = new Date(`${day}T12:00`).toLocaleDateString(undefined, { dateStyle: "medium" });
    return time ? `${date}, ${time}` : date;
  };
  if (from === to) return format(from);
  const isOneDay = from.includes("T") && from.slice(0, 11) === to.slice(0, 11);
  return `${format(from)} – ${isOneDay ? to.slice(11) : format(to)}`;
}

/** The fields for when a clerk works. */
export function CalendarFields({ form }: { form: UseFormReturnType<ClerkValues> }): ReactNode {
  return (
    <>
      <Autocomplete
        label="Time zone"
        description="Of the shifts and absences."
        data={TIME_ZONES}

        {...form.getInputProps("timeZone")}
      />
      <Rows
        form={form}
        name="shifts"
        legend="Shifts"
        hint="A clerk with no shifts works at any hour."
        noun="shift"
        blank={{ days: WORKDAYS, from: "09:00", to: "17:00" }}
      >
        {(field) => (
          <>
            <Days {...field<string[]>("days")} />
            <TextInput aria-label="Starts" placeholder="09:00" {...field("from")} />
            <TextInput aria-label="Ends" placeholder="17:00" {...field("to")} />
          </>
        )}
      </Rows>
      <Rows
        form={form}
        name="absences"
        legend="Absences"
        noun="absence"
        blank={{ from: "", to: "" }}
      >
        {(field) => <AbsenceFields from={field("from")} to={field("to")} />}
      </Rows>
    </>
  );
}

function Days({ value, onChange, error }: Binding<string[]>): ReactNode {
  return (
    <div className="days">
      <Chip.Group multiple value={value} onChange={onChange}>
        <Group gap={3} mih={36}>
          {WEEKDAYS.map((day) => (
            <Chip
              key={day}
              value={day}
              size="xs"
              radius="sm"
              icon={null}
              aria-label={formatName(day)}
            >
              {shortName(day)}
            </Chip>
          ))}
        </Group>
      </Chip.Group>
      <Fault message={error} />
    </div>
  );
}

function AbsenceFields({ from, to }: Record<"from" | "to", Binding>): ReactNode {
  const hasTime = (field: Binding): boolean => String(field.value).includes("T");
  const [hasTimes, setHasTimes] = useState(hasTime(from) || hasTime(to));
  function switchTo(withTimes: boolean): void {
    setHasTimes(withTimes);
    for (const [field, time] of [
      [from, "09:00"],
      [to, "17:00"],
    ] as const) {
      const day = String(field.value).slice(0, 10);
      field.onChange(day && withTimes ? `${day}T${time}` : day);
    }
  }
  // The two ends may differ, and a row's state outlives the removal of the row above it.
  const typeOf = (field: Binding): string =>
    (field.value ? hasTime(field) : hasTimes) ? "datetime-local" : "date";
  return (
    <>
      <TextInput aria-label="From" miw={215} type={typeOf(from)} {...from} />
      <TextInput aria-label="To" miw={215} type={typeOf(to)} {...to} />
      <Checkbox
        label="Whole days"
        mt={8}
        checked={typeOf(from) === "date" && typeOf(to) === "date"}
        onChange={({ target }) => switchTo(!target.checked)}
      />
    </>
  );
}
