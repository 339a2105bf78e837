import { z } from "zod";
import type { AttributeInput } from "../../client";
import type { Task } from "../allot/client";
import { parseAttribute, withAttribute } from "./attributes";

const ATTRIBUTE = "connector";

const Agreement = z.object({
  /** Who had the ticket when both sides last agreed. The side that differs from it has moved. */
  assignee: z.string().nullable(),
  /** A person chose `assignee` in the tracker. */
  byHand: z.boolean().optional(),
  /** Allot has yet to follow that choice. */
  adopting: z.boolean().optional(),
  /** A write that may have reached the tracker, and the count of assignee changes before it. */
  writing: z.object({ assignee: z.string().nullable(), changesBefore: z.number() }).optional(),
  /** The clerk whom a person took off the ticket, until someone else has it. */
  takenOff: z.string().optional(),
  /** The clerks whom the tracker would not take, since it last took one. */
  dropped: z.array(z.string()).optional(),
  /** A digest of the ticket's facts as they were last copied. */
  facts: z.string().optional(),
});

/** All that a connector remembers of a ticket. It is kept in one attribute of the task. */
export type Agreement = z.infer<typeof Agreement>;

/** If someone has erased it, the ticket's assignee counts as a person's choice. */
export function agreementOf(task: Task): Agreement {
  return parseAttribute(task.attributes, ATTRIBUTE, Agreement) ?? { assignee: null };
}

/** `attributes`, with this agreement in place of the last. */
export function withAgreement(
  attributes: readonly AttributeInput[],
  agreement: Agreement,
): AttributeInput[] {
  return withAttribute(attributes, ATTRIBUTE, agreement);
}
