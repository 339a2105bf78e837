import { type Choice, InputError, Kit, type StrategySource } from "../kit";
import { definitionOf } from "../kit/family";
import { Refusal } from "../model/errors";
import { LIMITS } from "../model/limits";
import type { StateUpdate } from "../model/tasks/state-update";
import type { TaskFacts } from "../model/tasks/facts";
import type { StoredInput } from "../model/tasks/task";
import { faultInText } from "../model/text/names";
import { pickers, strategies } from "./families";
import type { PickerChoice, StrategyChoice } from "./plan/plan-context";
import { blamedOn, callPlugin, withTimeLimit } from "./plugin-guard";
import { type Assignment, asStored, type OutcomeFeedback } from "./strategy-state";

/** The strategies, filters, pickers and conditions of one server: the built-in and its plug-ins. */
export class StrategySet {
  readonly kit: Kit;
  /** The picker of a search that names none. */
  readonly defaultPicker: PickerChoice;
  /** For each plug-in, the facts that it has read after its `run` was over. See `TaskReads`. */
  readonly factsReadLate = new Map<string, number>();
  readonly hasPluginStrategy: boolean;
  private readonly pluginClasses: ReadonlySet<object>;
  private readonly revived = new WeakMap<StoredInput, Revived>();

  constructor(builtIn: readonly StrategySource[], plugins: readonly StrategySource[]) {
    const { nesting, listItems, textLength } = LIMITS;
    const limits = { nesting, listItems, textLength };
    this.kit = new Kit([...builtIn, ...plugins], { limits, faultInText });
    this.defaultPicker = this.kit.check(pickers.Input, pickers.options.default);
    const classes = plugins.map((it) => (typeof it === "function" ? it : it.constructor));
    this.pluginClasses = new Set(classes);
    this.hasPluginStrategy = classes.some((it) => definitionOf(it)?.family === strategies);
  }

  /** Whether a plug-in serves this choice. Its code is then timed, and its results are checked. */
  isPlugin({ strategy }: Pick<Choice, "strategy">): boolean {
    return this.pluginClasses.has(strategy.constructor);
  }

  /** Whether a plug-in serves this choice or any within it. */
  includesPlugin(choice: Choice): boolean {
    return this.isPlugin(choice) || choice.nested.some((it) => this.includesPlugin(it));
  }

  /** The strategies that can handle a task, the highest priority first. */
  applicable(task: TaskFacts, profile: string | undefined): StrategyChoice[] {
    const ask = <T>(name: string, strategy: object, question: () => T): T => {
      if (!this.isPlugin({ strategy })) return question();
      return blamedOn(name, () => {
        try {
          return question();
        } catch (cause) {
          // The plug-in wrote the faulty parameters, so the caller must not be blamed for them.
          if (!(cause instanceof InputError)) throw cause;
          throw new Error(`paramsFor gave faulty parameters. ${cause.message}`, { cause });
        }
      })();
    };
    const find = (): StrategyChoice[] => this.kit.candidates(strategies, task, { profile, ask });
    return this.hasPluginStrategy ? withTimeLimit(find) : find();
  }

  /** A key's state after its strategy has heard of an event, or `undefined` if it stays. */
  stateAfter({ branch, profile }: StateUpdate, event: Assignment | OutcomeFeedback): unknown {
    const strategy = this.kit.strategyFor(strategies, branch, profile);
    const name = "outcome" in event ? "onOutcome" : "onAssigned";
    const method: unknown = strategy && Reflect.get(strategy, name);
    if (!strategy || typeof method !== "function") return undefined;
    // A copy, so that a method which changes the state in place cannot escape an undo.
    const given = { ...event, state: asStored(event.state) };
    const update = (): unknown => asStored(Reflect.apply(method, strategy, [given]));
    return this.isPlugin({ strategy }) ? callPlugin(branch, update) : update();
  }

  /** Whether two inputs differ only in fields that are absent, null or at their default. */
  areSame(a: StoredInput, b: StoredInput): boolean {
    const text = (it: StoredInput): string =>
      JSON.stringify(this.kit.canonical(strategies.Input, it));
    return text(a) === text(b);
  }

  /** Checks a stored input again. It passed once, so a fault means that a plug-in has changed. */
  revive(input: StoredInput, profile: string | undefined, title: string): StrategyChoice {
    const known = this.revived.get(input);
    if (known && known.profile === profile) return known.choice;
    try {
      const choice = this.kit.check(strategies.Input, input, { profile });
      this.revived.set(input, { profile, choice });
      return choice;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const message = `${title} needs a plug-in that this server lacks. ${error.message}`;
      throw new Refusal("PLUGIN_FAILED", message);
    }
  }
}

/** Tasks and requests that share one read of an input also share its check. */
interface Revived {
  readonly profile: string | undefined;
  readonly choice: StrategyChoice;
}
