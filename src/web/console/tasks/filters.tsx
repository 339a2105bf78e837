import { NativeSelect, type NativeSelectProps, TextInput } from "@mantine/core";
import { type ReactNode, useEffect, useRef } from "react";
import { ClerkSelect, DepartmentFilter, SearchFilter } from "../forms/choices";
import type { TaskCountQueryVariables, TaskStatus } from "../generated/graphql";
import { type Address, useAddress } from "../ui/address";
import { TASK_STATUSES } from "../ui/badges";

/** The filters in the address, as the API takes them. */
export function filtersOf(address: Address): TaskCountQueryVariables {
  const status = address.get("status");
  return {
    search: address.get("search"),
    status: isStatus(status) ? status : undefined,
    department: address.get("department"),
    clerkId: address.get("clerk"),
    createdFrom: startOfDay(address.get("from"), 0),
    createdTo: startOfDay(address.get("to"), 1),
  };
}

/** Unless the address says otherwise, a queue starts with its oldest task. */
export function isNewestFirst(address: Address): boolean {
  const usual = address.get("status") === "QUEUED" ? "oldest" : "newest";
  return (address.get("order") ?? usual) === "newest";
}

function isStatus(text: string | undefined): text is TaskStatus {
  return Object.hasOwn(TASK_STATUSES, text ?? "");
}

/** Midnight in the viewer's zone, some days after a date. */
function startOfDay(date: string | undefined, daysLater: number): string | undefined {
  if (!date || !/^\d{4}-\d\d-\d\d$/.test(date)) return undefined;
  const midnight = new Date(`${date}T00:00`);
  midnight.setDate(midnight.getDate() + daysLater);
  return Number.isNaN(midnight.getTime()) ? undefined : midnight.toISOString();
}

export function TaskFilters(): ReactNode {
  const address = useAddress();
  const bind = (name: string): NativeSelectProps => ({
    value: address.get(name) ?? "",
    onChange: (event) => address.filter({ [name]: event.target.value }),
  });
  const statuses = Object.entries(TASK_STATUSES).map(([value, it]) => ({ value, label: it.text }));
  return (
    <div className="filters" role="search">
      <SearchFilter placeholder="Title or id" />
      <NativeSelect
        label="Status"
        data={[{ value: "", label: "Any status" }, ...statuses]}
        {...bind("status")}
      />
      <DepartmentFilter />
      <ClerkSelect
        label="Clerk"
        placeholder="Any clerk"
        value={address.get("clerk")}
        onChange={(clerk) => address.filter({ clerk })}
      />
      <NativeSelect
        label="Order"
        data={[
          { value: "newest", label: "Newest first" },
          { value: "oldest", label: "Oldest first" },
        ]}
        {...bind("order")}
        value={isNewestFirst(address) ? "newest" : "oldest"}
      />
      <div className="pair">
        <DayFilter name="from" label="Arrived from" />
        <DayFilter name="to" label="Arrived until" />
      </div>
    </div>
  );
}

/** The field keeps its own text, because a date that is half typed has no value yet. */
function DayFilter({ name, label }: { name: string; label: string }): ReactNode {
  const address = useAddress();
  const input = useRef<HTMLInputElement>(null);
  const day = address.get(name) ?? "";
  useEffect(() => {
    if (input.current && document.activeElement !== input.current) input.current.value = day;
  }, [day]);
  return (
    <TextInput
      ref={input}
      type="date"
      label={label}
      max="9999-12-30"
      onChange={({ target }) => address.filter({ [name]: target.value })}
    />
  );
}
