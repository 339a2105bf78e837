import { type Duty, dutyAt } from "./calendar";
import { type Clerk, type ClerkSnapshot, NO_WORKLOAD, snapshotOf, type Workload } from "./clerk";
import { MAX_INT } from "../limits";
import { nameKey } from "../text/names";
import { poolKey } from "./pool";
import type { RejectionReason } from "../tasks/resolution";

/** A clerk as filters, scores and pickers see them. */
export interface Candidate {
  readonly id: string;
  readonly clerk: Clerk;
  /** The total cost of the clerk's open tasks. */
  readonly load: number;
  /** The id of the latest resolution that chose the clerk, or 0. Lower means idle for longer. */
  readonly lastResolution: number;
  /** The level in a skill, or 0. */
  skillLevel(name: string): number;
  /** The value of an attribute. */
  attribute(name: string): string | undefined;
  /** @internal The level in the skill that has this pool key, or 0. */
  levelIn(key: string): number;
  /** @internal The clerk's names in the form in which they compare. */
  readonly keys: NameKeys;
}

/** @internal */
export interface NameKeys {
  readonly departments: readonly string[];
  readonly languages: readonly string[];
  readonly attributes: ReadonlyMap<string, string>;
}

const NONE = new Map<string, never>();

/**
 * A clerk on the roster. What a search reads of every clerk lies flat in this one object, since a
 * search may pass over many thousands of them.
 */
export class ClerkState implements Candidate {
  readonly id: string;
  load = 0;
  lastResolution = 0;
  recent = NO_WORKLOAD.recent;
  clerk!: Clerk;
  private nameKeys: NameKeys | undefined = undefined;
  private capacity = 0;
  private available = false;
  private hasCalendar = false;
  private hasIntake = false;
  private duty: Duty | undefined = undefined;

  constructor(
    clerk: Clerk,
    private readonly roster: { levelOf(member: ClerkState, key: string): number },
  ) {
    this.id = clerk.id;
    this.describe(clerk);
  }

  /** Takes on an edited record. Only the roster calls this, as it must index the member again. */
  describe(clerk: Clerk): void {
    this.clerk = clerk;
    this.capacity = clerk.capacity ?? MAX_INT;
    this.available = clerk.available;
    this.hasCalendar = clerk.shifts.length > 0 || clerk.absences.length > 0;
    this.hasIntake = clerk.intake !== null;
    this.duty = undefined;
    this.nameKeys = undefined;
  }

  /** @internal Made on first use, since they take as much memory as the record itself. */
  get keys(): NameKeys {
    const { clerk } = this;
    return (this.nameKeys ??= {
      departments: clerk.departments.map(nameKey),
      languages: clerk.languages.map(nameKey),
      attributes: byName(clerk.attributes),
    });
  }

  get workload(): Workload {
    return { load: this.load, lastResolution: this.lastResolution, recent: this.recent };
  }

  set workload({ load, lastResolution, recent }: Workload) {
    this.load = load;
    this.lastResolution = lastResolution;
    this.recent = recent;
  }

  /** How much more cost fits under the capacity. */
  get room(): number {
    return Math.max(0, this.capacity - this.load);
  }

  skillLevel(name: string): number {
    return this.levelIn(poolKey("skill", nameKey(name)));
  }

  levelIn(key: string): number {
    return this.roster.levelOf(this, key);
  }

  attribute(name: string): string | undefined {
    return this.keys.attributes.get(nameKey(name));
  }

  /** Why the clerk is not at work, which is when a deputy stands in. */
  whyAway(now: number): RejectionReason | undefined {
    if (!this.available) return "UNAVAILABLE";
    return this.hasCalendar ? this.dutyAt(now).away : undefined;
  }

  /** Why the clerk cannot take a task of this cost. The one definition of "free". */
  whyNotFree(now: number, cost: number): RejectionReason | undefined {
    const away = this.whyAway(now);
    if (away) return away;
    if (this.load + cost > this.capacity) return "AT_CAPACITY";
    return this.hasIntake && now < this.intakeOpensAt() ? "INTAKE_LIMIT" : undefined;
  }

  /** How many more tasks the intake limit allows now. */
  intakeRoom(now: number): number {
    const { intake } = this.clerk;
    return intake ? Math.max(0, intake.tasks - this.withinIntakeWindow(now).length) : Infinity;
  }

  /** When the intake limit next allows a task; in the past if it does now. */
  intakeOpensAt(): number {
    const { intake } = this.clerk;
    const oldest = intake ? this.recent.at(-intake.tasks) : undefined;
    return intake && oldest !== undefined ? oldest + intake.perSeconds * 1000 : -Infinity;
  }

  /** The next instant at which time alone may change whether the clerk is free. */
  nextChange(now: number): number {
    const intake = this.intakeOpensAt();
    const calendar = this.hasCalendar ? this.dutyAt(now).until : Infinity;
    return intake > now ? Math.min(intake, calendar) : calendar;
  }

  /** The workload once a resolution has chosen the clerk and added `cost` to the load. */
  workloadAfter(resolutionId: number, cost: number, now: number): Workload {
    const recent = this.hasIntake ? [...this.withinIntakeWindow(now), now] : NO_WORKLOAD.recent;
    return { load: this.load + cost, lastResolution: resolutionId, recent };
  }

  snapshot(): ClerkSnapshot {
    return snapshotOf(this.clerk, this.load);
  }

  private withinIntakeWindow(now: number): number[] {
    const start = now - (this.clerk.intake?.perSeconds ?? 0) * 1000;
    return this.recent.filter((time) => time > start);
  }

  private dutyAt(now: number): Duty {
    const { duty } = this;
    if (duty && duty.from <= now && now < duty.until) return duty;
    return (this.duty = dutyAt(this.clerk, now));
  }
}

function byName(attributes: Clerk["attributes"]): ReadonlyMap<string, string> {
  if (attributes.length === 0) return NONE;
  return new Map(attributes.map(({ name, value }) => [nameKey(name), value]));
}
