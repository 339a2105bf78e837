import { print } from "graphql";
import * as client from "../../src/client";

const texts = new Map<string, string>();

/** The text of the generated client's operation for a field, such as "holdTask". */
export function documentFor(field: string): string {
  const name = `${field[0].toUpperCase()}${field.slice(1)}Document`;
  if (!texts.has(name)) texts.set(name, print(client[name]));
  return texts.get(name);
}
