import { Group, NativeSelect, Select, type SelectProps, TextInput } from "@mantine/core";
import { useDebouncedCallback, useDebouncedValue } from "@mantine/hooks";
import { Search } from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { useRead } from "../api/hooks";
import {
  ClerkChoicesDocument,
  ClerkNameDocument,
  DepartmentsDocument,
  PolicyNamesDocument,
} from "../generated/graphql";
import { useAddress } from "../ui/address";
import { Badge, CLERK_STATUSES } from "../ui/badges";

const TYPING_PAUSE_MS = 250;

/** The departments that have clerks or waiting tasks. */
export function useDepartments(): string[] {
  const { data } = useRead(DepartmentsDocument, {}, { refresh: "slow" });
  return data?.queues.flatMap(({ department }) => department ?? []) ?? [];
}

/** The names of the saved policies, or undefined while they load. */
export function usePolicyNames(): string[] | undefined {
  const { data } = useRead(PolicyNamesDocument, {}, { refresh: "slow" });
  return data?.policies.map(({ name }) => name);
}

/** Chooses a clerk by typing part of their name or id. The server searches, so any roster will do. */
export function ClerkSelect({ value, ...props }: SelectProps): ReactNode {
  const [text, setText] = useState("");
  const [isOpen, setOpen] = useState(false);
  const [typed] = useDebouncedValue(text, TYPING_PAUSE_MS);
  const chosen = useRead(
    ClerkNameDocument,
    { id: value ?? "" },
    { refresh: "never", enabled: !!value },
  );
  const chosenName = chosen.data?.clerk?.name ?? value;
  const search = typed === chosenName ? undefined : typed.trim() || undefined;
  const found = useRead(ClerkChoicesDocument, { search }, { keepLast: true, enabled: isOpen });
  const clerks = new Map(found.data?.clerks.nodes.map((clerk) => [clerk.id, clerk]));
  const options = [...clerks.values()].map(({ id, name }) => ({ value: id, label: name }));
  if (value && !clerks.has(value)) options.push({ value, label: chosenName ?? value });
  return (
    <Select
      searchable
      clearable
      placeholder="Type a name"
      clearButtonProps={{ "aria-label": "Clear" }}
      nothingFoundMessage={found.data ? "No such clerk" : "Searching…"}
      data={options}
      value={value || null}
      filter={() => options.filter((option) => clerks.has(option.value))}
      onSearchChange={setText}
      onDropdownOpen={() => setOpen(true)}
      onDropdownClose={() => setOpen(false)}
      comboboxProps={{ width: 340, position: "bottom-start" }}
      renderOption={({ option }) => (
        <Group justify="space-between" wrap="nowrap" w="100%">
          <span>
            {option.label} <span className="muted small">{option.value}</span>
          </span>
          <Badge {...CLERK_STATUSES[clerks.get(option.value)?.status ?? "UNAVAILABLE"]} />
        </Group>
      )}
      {...props}
    />
  );
}

/** Sets `search` in the address, once the typing pauses. */
export function SearchFilter({ placeholder }: { placeholder: string }): ReactNode {
  const address = useAddress();
  const search = address.get("search") ?? "";
  const [text, setText] = useState(search);
  const input = useRef<HTMLInputElement>(null);
  const apply = useDebouncedCallback(
    (typed: string) => address.filter({ search: typed.trim() }),
    TYPING_PAUSE_MS,
  );
  // The address also changes by links and by the browser's buttons.
  useEffect(() => {
    if (document.activeElement !== input.current) setText(search);
  }, [search]);
  return (
    <TextInput
      ref={input}
      type="search"
      label="Search"
      placeholder={placeholder}
      leftSection={<Search />}
      value={text}
      onChange={({ target }) => {
        setText(target.value);
        apply(target.value);
      }}
    />
  );
}

/** Sets `department` in the address. */
export function DepartmentFilter({ compact }: { compact?: boolean }): ReactNode {
  const address = useAddress();
  const chosen = address.get("department");
  const departments = new Set(useDepartments().concat(chosen ?? []));
  return (
    <NativeSelect
      {...(compact ? { "aria-label": "Department", size: "xs" } : { label: "Department" })}
      data={[{ value: "", label: "All departments" }, ...departments]}
      value={chosen ?? ""}
      onChange={({ target }) => address.filter({ department: target.value })}
    />
  );
}
