import { Refusal } from "../model/errors";
import { quote } from "../model/text/names";

/** The number that the id of a resolution or an event stands for, if it can be one. */
export function numberIn(id: string): number | undefined {
  return /^(0|[1-9]\d{0,14})$/.test(id) ? Number(id) : undefined;
}

/** For a record that must be there. History can be pruned while a response is being put together. */
export function notFound(kind: string, id: string | number): never {
  throw new Refusal("NOT_FOUND", `There is no ${kind} ${quote(String(id))}.`);
}
