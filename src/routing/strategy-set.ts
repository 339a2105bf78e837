import { Refusal } from "../model/errors";
import { LIMITS } from "../model/limits";
import { faultInText } from "../model/text/names";
import type { Policy } from "../model/policy";
import type { StoredInput, TaskFacts } from "../model/tasks/task";
import { type Choice, InputError, Kit, type StrategySource } from "../kit";
import { definitionOf } from "../kit/family";
import * as builtIn from "../strategies";
import { strategies, type StrategyChoice } from "./families";
import { guarded } from "./plugin-guard";

/** The strategies, filters, pickers and conditions of one server: the built-in and its plug-ins. */
export class StrategySet {
  readonly kit: Kit;
  private readonly pluginClasses: ReadonlySet<object>;
  /** The plug-ins' branches that `auto` asks whether they can handle a task. */
  private readonly selectablePlugins: readonly string[];
  private readonly revived = new WeakMap<Policy, { profile?: string; choice: StrategyChoice }>();

  constructor(plugins: readonly StrategySource[] = []) {
    const { nesting, listItems, textLength } = LIMITS;
    const limits = { nesting, listItems, textLength };
    this.kit = new Kit([...Object.values(builtIn), ...plugins], { limits, faultInText });
    this.pluginClasses = new Set(
      plugins.map((it) => (typeof it === "function" ? it : it.constructor)),
    );
    this.selectablePlugins = [...this.pluginClasses].flatMap((target) => {
      const definition = definitionOf(target);
      return definition?.family === strategies ? [definition.name] : [];
    });
  }

  isPlugin(choice: Choice): boolean {
    return this.pluginClasses.has(choice.strategy.constructor);
  }

  /** The strategies that can handle a task, the highest priority first. */
  candidates(task: TaskFacts, profile: string | undefined): StrategyChoice[] {
    return guarded(this.selectablePlugins, () => {
      try {
        return this.kit.candidates(strategies, task, { profile });
      } catch (cause) {
        // A plug-in wrote the faulty parameters, so the caller must not be blamed for them.
        if (!(cause instanceof InputError) || this.selectablePlugins.length === 0) throw cause;
        throw new Error(`paramsFor gave faulty parameters. ${cause.message}`, { cause });
      }
    });
  }

  /** As {@link revive}. Requests that share one read of a policy also share its check. */
  revivePolicy(policy: Policy, profile: string | undefined, title: string): StrategyChoice {
    const known = this.revived.get(policy);
    if (known && known.profile === profile) return known.choice;
    const choice = this.revive(policy.strategy, profile, title);
    this.revived.set(policy, { profile, choice });
    return choice;
  }

  /** Checks a stored input again. It passed once, so a fault means that a plug-in has changed. */
  revive(input: StoredInput, profile: string | undefined, title: string): StrategyChoice {
    try {
      return this.kit.check(strategies.Input, input, { profile });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const message = `${title} needs a plug-in that this server lacks. ${error.message}`;
      throw new Refusal("PLUGIN_FAILED", message);
    }
  }
}
