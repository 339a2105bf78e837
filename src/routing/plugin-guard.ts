import { createContext, Script } from "node:vm";
import { GraphQLError } from "graphql";
import { codeOf, ignore, Refusal } from "../model/errors";
import { quote } from "../model/text/names";
import { ParameterError } from "../kit";

/** How long a plug-in's code may take in one step of one request. */
const PLUGIN_TIMEOUT_MS = 2000;

// Not a sandbox. Running a script with a time-out is the only way to stop an endless loop.
const slot: { work?: () => void } = createContext({});
const callWork = new Script("work()");

/** Runs synchronous code that calls into plug-ins, and blames them if it throws or never ends. */
export function guarded<T>(branches: readonly string[], work: () => T): T {
  if (branches.length === 0) return work();
  let result!: T;
  slot.work = () => {
    result = work();
  };
  try {
    callWork.runInContext(slot, { timeout: PLUGIN_TIMEOUT_MS });
    return result;
  } catch (error) {
    throw blame(branches, error);
  }
}

/** As {@link guarded}, for code that may return a promise. */
export async function guardedAsync<T>(branch: string, work: () => T | Promise<T>): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  const timeout = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(tooSlow([branch])), PLUGIN_TIMEOUT_MS);
  });
  try {
    return await Promise.race([guarded([branch], work), timeout]);
  } catch (error) {
    throw blame([branch], error);
  } finally {
    clearTimeout(timer);
  }
}

/** Makes a test fail if it returns a promise, which is truthy and so would let everyone pass. */
export function synchronous<T>(test: (item: T) => unknown): (item: T) => boolean {
  return (item) => {
    const result = test(item);
    if (!(result instanceof Promise)) return Boolean(result);
    result.catch(ignore); // Left unhandled, its rejection would end the process.
    throw new Error("A clerk's test must be synchronous. Load what it needs in `run`.");
  };
}

/** The error for a plug-in that broke its contract. */
export function pluginFailure(branches: readonly string[], what: string, cause?: unknown): Refusal {
  const names = branches.map(quote).join(" or ");
  return new Refusal("PLUGIN_FAILED", `The plug-in that serves ${names} ${what}.`, cause);
}

function tooSlow(branches: readonly string[]): Refusal {
  return pluginFailure(branches, `did not answer within ${PLUGIN_TIMEOUT_MS / 1000} s`);
}

function blame(branches: readonly string[], error: unknown): Error {
  if (error instanceof GraphQLError || error instanceof ParameterError) return error;
  if (codeOf(error) === "ERR_SCRIPT_EXECUTION_TIMEOUT") return tooSlow(branches);
  // A plug-in's own message may hold paths or secrets, so it goes to the log alone.
  return pluginFailure(branches, "failed; the server's log has the cause", error);
}

/** Whether a plug-in's result is an object with this method. */
export function hasMethod(value: unknown, name: string): boolean {
  return (
    typeof value === "object" && value !== null && typeof Reflect.get(value, name) === "function"
  );
}

/** Whether a plug-in's result came from the plan's context, with values of the right types. */
export function isPlanned(value: unknown): boolean {
  if (typeof value !== "object" || value === null || !("kind" in value)) return false;
  if (value.kind === "contest") return "proposals" in value;
  // A note is stored, so one that is not text could fail the commit that others share.
  const note = "note" in value ? value.note : undefined;
  if (value.kind === "skip") return typeof note === "string";
  const among = "among" in value ? value.among : undefined;
  return Array.isArray(among) && among.every(isPool) && typeof (note ?? "") === "string";
}

/** Whether it came from `pools`. The roster finds a pool by its key, so no other holds anyone. */
function isPool(value: unknown): boolean {
  return typeof value === "object" && value !== null && "key" in value;
}
