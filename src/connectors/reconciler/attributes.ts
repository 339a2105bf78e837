import { createHash } from "node:crypto";
import type { z } from "zod";
import type { AttributeInput } from "../../client";

/** The JSON in an attribute, or undefined if it is missing or of another shape. */
export function parseAttribute<T>(
  attributes: readonly AttributeInput[],
  name: string,
  shape: z.ZodType<T>,
): T | undefined {
  try {
    return shape.parse(JSON.parse(attributes.find((it) => it.name === name)?.value ?? ""));
  } catch {
    return undefined;
  }
}

/** `attributes`, with one of them set to the JSON of `value`. */
export function withAttribute(
  attributes: readonly AttributeInput[],
  name: string,
  value: object,
): AttributeInput[] {
  return [...attributes.filter((it) => it.name !== name), { name, value: JSON.stringify(value) }];
}

/**
 * A short text that changes when `value` does. Comparing it, and not the fields in Allot, spares
 * the connector from knowing how Allot tidies names.
 */
export function digestOf(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("base64url").slice(0, 12);
}
