import { factsOf, type TaskFacts } from "../../model/tasks/facts";

/** The task that a plan is made for, and when. */
export interface PlanSubject {
  /** Null for a request without a task. */
  readonly id: string | null;
  readonly facts: TaskFacts;
  readonly createdAt: number;
  readonly now: number;
}

export type Fact = keyof TaskFacts | "id" | "now";

const TASK_FACTS = Object.keys(factsOf({})).filter((_): _ is keyof TaskFacts => true);
const FACTS: readonly Fact[] = [...TASK_FACTS, "id", "now"];
const BITS = new Map(FACTS.map((fact, at) => [fact, 1 << at]));
const NONE: readonly never[] = [];

/** Some facts, as bits, and some ages in milliseconds. */
export interface Questions {
  readonly facts: number;
  readonly ages: readonly number[];
}

/** A task's answers, as text that is equal exactly if they all are. */
export function answersOf({ facts, ages }: Questions, subject: PlanSubject): string {
  const values = FACTS.filter((_, at) => facts & (1 << at)).map((fact) =>
    fact === "id" || fact === "now" ? subject[fact] : subject.facts[fact],
  );
  const reached = ages.map((age) => subject.createdAt + age <= subject.now);
  return JSON.stringify([facts, values, ages, reached]);
}

/** Notes what planning reads of a task. The plan holds for every task that agrees in all of it. */
export class TaskReads implements Questions {
  facts = 0;
  ages: readonly number[] = NONE;
  /**
   * Whether a plug-in's test or score has since read a fact that its `run` did not. The plan then
   * holds for its own task alone. Later plans count that fact as read from the start.
   */
  isIncomplete = false;
  /** A condition passes on only its result, so tasks may differ in the facts that conditions read. */
  private factsOutsideConditions = 0;
  private conditions: readonly (readonly [condition: object, holds: boolean])[] = NONE;
  private onLateRead: ((bit: number) => void) | undefined;

  constructor(readonly subject: PlanSubject) {}

  /** The same for all tasks that this plan would come out the same for, of those with its input. */
  get kind(): string {
    const asked = { facts: this.factsOutsideConditions, ages: this.ages };
    return answersOf(asked, this.subject) + this.conditionResults;
  }

  /** Each condition that was tested, with its result. */
  get conditionResults(): string {
    const results = this.conditions.map((it) => JSON.stringify(it));
    return results.sort().join();
  }

  /** The age at which a task outgrows the plan, or `Infinity`. */
  get maxAge(): number {
    const { createdAt, now } = this.subject;
    return this.ages.find((age) => createdAt + age > now) ?? Infinity;
  }

  noteFact(fact: Fact, isInCondition: boolean): void {
    const bit = BITS.get(fact) ?? 0;
    if (!this.onLateRead) {
      this.facts |= bit;
      if (!isInCondition) this.factsOutsideConditions |= bit;
    } else if (!(this.factsOutsideConditions & bit)) {
      this.isIncomplete = true;
      this.onLateRead(bit);
    }
  }

  noteAge(age: number): void {
    if (this.onLateRead) this.noteFact("id", false);
    else if (!this.ages.includes(age)) this.ages = [...this.ages, age].sort((a, b) => a - b);
  }

  noteCondition(condition: object, holds: boolean): void {
    this.conditions = [...this.conditions, [condition, holds]];
  }

  /** Ends the planning. If conditions read more than the task, each fact that they read counts. */
  finish(alsoRead: number, conditionsArePure: boolean, onLateRead: (bit: number) => void): void {
    this.facts |= alsoRead;
    this.factsOutsideConditions |= conditionsArePure ? alsoRead : this.facts;
    this.onLateRead = onLateRead;
  }
}

/** The same facts, telling `onRead` of each that is read. */
export function watched(facts: TaskFacts, onRead: (fact: Fact) => void): TaskFacts {
  return new Proxy(facts, {
    get(_, name: keyof TaskFacts) {
      if (BITS.has(name)) onRead(name);
      return facts[name];
    },
  });
}

const SOURCE = Symbol("source");

interface Source {
  readonly facts: TaskFacts;
  readonly onRead: (fact: Fact) => void;
}

const GETTERS: PropertyDescriptorMap = Object.fromEntries(
  TASK_FACTS.map((fact) => {
    function get(this: { [SOURCE]: Source }): unknown {
      this[SOURCE].onRead(fact);
      return this[SOURCE].facts[fact];
    }
    return [fact, { get, enumerable: true }];
  }),
);

/** As {@link watched}. It is slower to make, but a plug-in can clone it, and cannot change it. */
export function watchedForPlugin(facts: TaskFacts, onRead: (fact: Fact) => void): TaskFacts {
  const source: PropertyDescriptor = { value: { facts, onRead } satisfies Source };
  // eslint-disable-next-line @typescript-eslint/no-unsafe-return -- GETTERS has every fact
  return Object.defineProperty(Object.create(Object.prototype, GETTERS), SOURCE, source);
}
