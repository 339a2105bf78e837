// Calls into plug-ins, so that one which throws or never ends fails its own request, by its name.
import { setImmediate as nextTick } from "node:timers/promises";
import { createContext, Script } from "node:vm";
import { GraphQLError } from "graphql";
import { ParameterError } from "../kit";
import { codeOf, Refusal } from "../model/errors";
import { quote } from "../model/text/names";

/** How long a plug-in's code may take in one step of one request. */
const PLUGIN_TIMEOUT_MS = 2000;

// Not a sandbox. Running a script with a time-out is the only way to stop an endless loop.
const slot: { work?: () => void } = createContext({});
const callWork = new Script("work()");

/** The plug-in that was entered last and has not returned. A loop that is stopped leaves it set. */
let running: string | undefined;
let enteredLast = "";

/** Wraps one of a plug-in's functions, so that its failure names the plug-in. */
export function blamedOn<Args extends unknown[], Result>(
  branch: string,
  call: (...args: Args) => Result,
): (...args: Args) => Result {
  return (...args) => {
    const outer = running;
    running = enteredLast = branch;
    try {
      return call(...args);
    } catch (error) {
      throw blame(branch, error);
    } finally {
      running = outer;
    }
  };
}

/** Runs synchronous code that calls functions wrapped by {@link blamedOn}, and stops it in time. */
export function withTimeLimit<T>(work: () => T): T {
  const outer = running;
  let result!: T;
  slot.work = () => {
    result = work();
  };
  try {
    callWork.runInContext(slot, { timeout: PLUGIN_TIMEOUT_MS });
    return result;
  } catch (error) {
    if (codeOf(error) !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    throw tooSlow(running ?? enteredLast);
  } finally {
    running = outer;
  }
}

/** Calls a plug-in's synchronous method. */
export function callPlugin<T>(branch: string, call: () => T): T {
  return withTimeLimit(blamedOn(branch, call));
}

/** Calls a plug-in's `run`. It is not blamed for the time that the `nested` choices take. */
export async function runPlugin<T>(
  branch: string,
  run: () => T | Promise<T>,
  nested: readonly Promise<unknown>[],
): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  const timeout = new Promise<never>((_, reject) => {
    const giveUp = (): void => reject(tooSlow(branch));
    timer = setTimeout(
      () => void Promise.allSettled(nested).then(nextTick).then(giveUp),
      PLUGIN_TIMEOUT_MS,
    );
  });
  try {
    return await Promise.race([callPlugin(branch, run), timeout]);
  } catch (error) {
    throw blame(branch, error);
  } finally {
    clearTimeout(timer);
  }
}

/** The error for a plug-in that broke its contract. */
export function pluginFailure(branch: string, what: string, cause?: unknown): Refusal {
  return new Refusal("PLUGIN_FAILED", `The plug-in that serves ${quote(branch)} ${what}.`, cause);
}

export function isPluginFailure(error: unknown): error is Refusal {
  return error instanceof Refusal && error.code === "PLUGIN_FAILED";
}

function tooSlow(branch: string): Refusal {
  return pluginFailure(branch, `did not answer within ${PLUGIN_TIMEOUT_MS / 1000} s`);
}

function blame(branch: string, error: unknown): Error {
  if (error instanceof GraphQLError || error instanceof ParameterError) return error;
  // A plug-in's own message may hold paths or secrets, so it goes to the log alone.
  return pluginFailure(branch, "failed; the server's log has the cause", error);
}
