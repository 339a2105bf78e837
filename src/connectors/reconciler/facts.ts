import type { AttributeInput, TaskInput } from "../../client";
import { labelValues } from "../labels";
import type { Ticket } from "../tracker";
import { type Agreement, withAgreement } from "./agreement";
import { digestOf } from "./attributes";

const LABEL = "label:";
const NAME_LENGTH = 256;
const TEXT_LENGTH = 10_000;

type Facts = Pick<TaskInput, "title" | "department" | "priority" | "dueAt" | "skills"> & {
  attributes: AttributeInput[];
};

/** A name as Allot can store it. */
export function asName(text: string): string {
  return storable(text, NAME_LENGTH);
}

/** Changes when the ticket's facts do. */
export function digestOfFacts(ticket: Ticket): string {
  return digestOf(factsOf(ticket));
}

/** The fields that bring a task up to date with its ticket. Attributes that others set stay. */
export function copyOfFacts(
  ticket: Ticket,
  attributes: readonly AttributeInput[],
  agreement: Agreement,
): Facts {
  const facts = factsOf(ticket);
  const kept = attributes.filter(({ name }) => !name.startsWith(LABEL));
  const noted = { ...agreement, facts: digestOfFacts(ticket) };
  return { ...facts, attributes: withAgreement([...kept, ...facts.attributes], noted) };
}

function factsOf({ title, department, priority = 0, dueAt, labels = [] }: Ticket): Facts {
  const sorted = labels.toSorted();
  return {
    title: storable(title, TEXT_LENGTH),
    department: department && asName(department),
    priority,
    dueAt,
    skills: labelValues(sorted, "skill").map((name) => ({ name: asName(name) })),
    attributes: sorted.map((label) => ({ name: asName(LABEL + label), value: "true" })),
  };
}

function storable(text: string, length: number): string {
  return text.replaceAll("\0", "").slice(0, length).toWellFormed();
}
