// Checks what a plug-in hands over, as JavaScript has no compiler to do it.
import type { Candidate } from "../../model/clerks/candidate";
import { ignore } from "../../model/errors";
import { LIMITS } from "../../model/limits";
import { faultInText } from "../../model/text/names";
import { blamedOn } from "../plugin-guard";
import { asStored } from "../strategy-state";
import type { ClerkTest, PickContext, Picker } from "./plan";

/** Whether a strategy's result came from the plan's context, with values of the right types. */
export function areSearches(value: unknown): boolean {
  return Array.isArray(value) && value.every(isStep);
}

export function isTest(value: unknown): boolean {
  return typeof field(value, "passes") === "function" && arePools(field(value, "within") ?? []);
}

export function isPicker(value: unknown): boolean {
  const name = field(field(value, "rotation"), "name") ?? "";
  return typeof field(value, "pick") === "function" && typeof name === "string";
}

/** A plug-in's test. One that returns a promise fails, since that would let everyone pass. */
export function guardedTest(branch: string, test: ClerkTest): ClerkTest {
  const passes = blamedOn(branch, (candidate: Candidate) => {
    const result: unknown = test.passes(candidate);
    if (!(result instanceof Promise)) return Boolean(result);
    result.catch(ignore); // Left unhandled, its rejection would end the process.
    throw new Error("A clerk's test must be synchronous. Load what it needs in `run`.");
  });
  if (!isTest(test)) throw new Error("A test needs `passes`, and its `within` must list pools.");
  const { within, outsiders, key = branch } = test;
  return { passes, within, outsiders, key, callsPlugin: true };
}

export function guardedScore(
  branch: string,
  score: (candidate: Candidate) => number,
): (candidate: Candidate) => number {
  return blamedOn(branch, (candidate) => {
    const value = score(candidate);
    if (Number.isFinite(value)) return value;
    throw new Error(`A score must be a finite number, not ${value}.`);
  });
}

export function guardedPicker(branch: string, picker: Picker): Picker {
  const pick = blamedOn(branch, (candidates: readonly Candidate[], context: PickContext) => {
    const picked = picker.pick(candidates, storingJson(context));
    const candidate = candidates.find(({ id }) => id === picked?.id);
    if (!candidate) throw new Error("A picker must return a candidate.");
    return candidate;
  });
  return { description: picker.description, rotation: picker.rotation, pick };
}

/** What could not be stored then fails the plug-in's own decision, and not the shared commit. */
function storingJson(context: PickContext): PickContext {
  const { shared, remember } = context;
  return {
    ...context,
    state: asStored(context.state),
    remember: (state) => remember(asStored(state)),
    shared: {
      get: (name) => asStored(shared.get(name)),
      entries: () => [...shared.entries()].map(([name, value]) => [name, asStored(value)] as const),
      set(name, value) {
        if (name.length > LIMITS.nameLength || faultInText(name)) {
          throw new Error(`A shared value's name may have ${LIMITS.nameLength} characters.`);
        }
        shared.set(name, asStored(value ?? null));
      },
    },
  };
}

function isStep(value: unknown): boolean {
  const [kind, note] = [field(value, "kind"), field(value, "note")];
  if (kind === "contest") {
    const proposals = field(value, "proposals");
    return Array.isArray(proposals) && proposals.every(areSearches);
  }
  // A note is stored, so one that is not text could fail the commit that others share.
  if (kind === "skip") return typeof note === "string";
  return arePools(field(value, "among")) && typeof (note ?? "") === "string";
}

/** Whether they came from `pools`. The roster finds a pool by its key, so no other holds anyone. */
function arePools(value: unknown): boolean {
  return Array.isArray(value) && value.every((it) => field(it, "key") !== undefined);
}

function field(value: unknown, name: string): unknown {
  return typeof value === "object" && value !== null ? Reflect.get(value, name) : undefined;
}
