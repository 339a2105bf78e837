import { barredFrom, type StoredInput, type Task } from "../../model/tasks/task";
import type { Plan } from "../../routing/plan/plan";
import { digest, selectionOf } from "../../routing/plan/rotation";
import { allSteps } from "../../routing/plan/steps";
import { byServiceOrder } from "./service-order";
import { SortedSet } from "./sorted-set";

/** Waiting tasks that want the same thing. They share one plan, and whoever fits one fits them all. */
export class TaskKind {
  readonly cost: number;
  readonly barred: readonly string[];
  readonly tasks = new SortedSet(byServiceOrder);
  /** What it adds to the heap while it stands in its lines. */
  bytes = 0;

  constructor(
    readonly key: string,
    public plan: Plan,
    /** The task that is served first. */
    public head: Task,
  ) {
    this.cost = head.facts.cost;
    this.barred = barredFrom(head);
  }
}

/** A longer text is replaced by its digest. A shorter one is its own key, which is quicker. */
const LONGEST_KEY = 120;
const inputDigests = new WeakMap<StoredInput, string>();
const planDigests = new WeakMap<Plan, string>();

/** The same for tasks of one kind. */
export function kindKeyOf(task: Task, plan: Plan): string {
  const { facts, input, profile } = task;
  const wants = [inputKeyOf(input, profile), cached(planDigests, plan, describe)];
  return digest(JSON.stringify([wants, facts.cost, barredFrom(task)]));
}

/** The same for the same input from callers of the same profile. */
export function inputKeyOf(input: StoredInput, profile: string | null): string {
  return cached(inputDigests, input, JSON.stringify) + (profile ?? "");
}

function describe({ reads, plugins, searches }: Plan): string {
  if (plugins.length === 0) return reads.kind;
  // A plug-in may go by outside data, and so want other clerks for tasks that read the same.
  const wanted = allSteps(searches).map((it) => (it.kind === "skip" ? it.note : selectionOf(it)));
  return reads.kind + wanted.sort().join();
}

function cached<T extends object>(
  known: WeakMap<T, string>,
  item: T,
  textOf: (item: T) => string,
): string {
  const found = known.get(item);
  if (found !== undefined) return found;
  const text = textOf(item);
  const key = shortened(text);
  if (key !== text) known.set(item, key);
  return key;
}

function shortened(text: string): string {
  return text.length > LONGEST_KEY ? digest(text) : text;
}
