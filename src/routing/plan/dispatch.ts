import type { Choice } from "../../kit";
import { pluginFailure, runPlugin } from "../plugin-guard";
import type { MaybePromise, PlanContext } from "./plan-context";
import { including, type PlanDraft } from "./plan-draft";
import type { Scope } from "./scope";

/** What planning one choice costs, in the pacer's steps. */
const STEPS_PER_CHOICE = 1500;

/** Calls the `run` of a choice's class. A plug-in is timed, and its result must pass `isSound`. */
export async function dispatch<T>(
  choice: Choice<MaybePromise<T>, PlanContext>,
  context: PlanContext,
  draft: PlanDraft,
  plugin: Scope["plugin"],
  isSound: (result: unknown) => boolean,
): Promise<T> {
  const { pacer, beforePlugin } = draft.request;
  const pause = pacer.reserve(STEPS_PER_CHOICE);
  if (pause) await pause;
  if (!plugin) return choice.run(context);

  const { branch, nested } = plugin;
  draft.plugins = including(draft.plugins, branch);
  await beforePlugin?.();
  const result = await runPlugin(branch, () => choice.run(context), nested);
  if (isSound(result)) return result;
  throw pluginFailure(branch, "returned something that its family does not allow");
}
