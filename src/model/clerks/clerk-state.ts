import { type CalendarStatus, calendarAt } from "./calendar";
import type { Candidate, NameKeys } from "./candidate";
import {
  type BusyReason,
  type Clerk,
  type ClerkSnapshot,
  NO_WORKLOAD,
  snapshotOf,
  type Workload,
} from "./clerk";
import { MAX_INT } from "../limits";
import { nameKey } from "../text/names";

const NONE = new Map<string, never>();

/** A search asks thousands of clerks about one name, and folding it is slower than the look-up. */
const attributeKeys = new Map<string, string>();

/**
 * A clerk on the roster. What a search reads of every clerk lies flat in this one object, since a
 * search may pass over many thousands of them.
 */
export class ClerkState implements Candidate {
  readonly id: string;
  /** How often the record has been replaced. */
  edits = 0;
  load = 0;
  lastResolution = 0;
  recent = NO_WORKLOAD.recent;
  completedAt: number | null = null;
  missedOffers = 0;
  seenAt: number | null = null;
  clerk!: Clerk;
  private nameKeys: NameKeys | undefined = undefined;
  private capacity = 0;
  private available = false;
  private hasCalendar = false;
  private hasIntake = false;
  private calendarStatus: CalendarStatus | undefined = undefined;

  constructor(
    clerk: Clerk,
    private readonly roster: {
      levelOf(state: ClerkState, key: string): number;
      skillLevelOf(state: ClerkState, name: string): number;
    },
    /** A small number that no other clerk of the roster has had. */
    readonly slot: number = 0,
  ) {
    this.id = clerk.id;
    this.describe(clerk);
  }

  /** Takes on an edited record. Only the roster calls this, as it must index the clerk again. */
  describe(clerk: Clerk): void {
    this.clerk = clerk;
    this.edits += 1;
    this.capacity = clerk.capacity ?? MAX_INT;
    this.available = clerk.available;
    this.hasCalendar = clerk.shifts.length > 0 || clerk.absences.length > 0;
    this.hasIntake = clerk.intake !== null;
    this.calendarStatus = undefined;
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
    const { load, lastResolution, recent, completedAt, missedOffers, seenAt } = this;
    return { load, lastResolution, recent, completedAt, missedOffers, seenAt };
  }

  set workload(workload: Workload) {
    this.load = workload.load;
    this.lastResolution = workload.lastResolution;
    this.recent = workload.recent;
    this.completedAt = workload.completedAt;
    this.missedOffers = workload.missedOffers;
    this.seenAt = workload.seenAt;
  }

  /** How much more cost fits under the capacity. */
  get room(): number {
    return Math.max(0, this.capacity - this.load);
  }

  skillLevel(name: string): number {
    return this.roster.skillLevelOf(this, name);
  }

  levelIn(key: string): number {
    return this.roster.levelOf(this, key);
  }

  attribute(name: string): string | undefined {
    return this.keys.attributes.get(attributeKeyOf(name));
  }

  /** Why the clerk is not at work, which is when a deputy stands in. */
  whyAway(now: number): BusyReason | undefined {
    if (!this.available) return "UNAVAILABLE";
    return this.hasCalendar ? this.calendarAt(now).away : undefined;
  }

  /** Why the clerk cannot take a task of this cost. The one definition of "free". */
  whyNotFree(now: number, cost: number): BusyReason | undefined {
    const away = this.whyAway(now);
    if (away) return away;
    if (this.load + cost > this.capacity) return "AT_CAPACITY";
    if (this.hasIntake && now < this.intakeOpensAt()) return "INTAKE_LIMIT";
    return this.completedAt !== null && now < this.wrapUpEndsAt() ? "WRAPPING_UP" : undefined;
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
    const calendar = this.hasCalendar ? this.calendarAt(now).until : Infinity;
    const ends = [this.intakeOpensAt(), this.wrapUpEndsAt()].filter((time) => time > now);
    return Math.min(calendar, ...ends);
  }

  /** What changes in the workload once a resolution has chosen the clerk for a task of this cost. */
  workloadAfter(resolutionId: number, cost: number, now: number): Partial<Workload> {
    const recent = this.hasIntake ? [...this.withinIntakeWindow(now), now] : NO_WORKLOAD.recent;
    return { load: this.load + cost, lastResolution: resolutionId, recent };
  }

  snapshot(now: number): ClerkSnapshot {
    return snapshotOf(this.clerk, this.load, this.whyNotFree(now, 1) ?? "FREE");
  }

  private wrapUpEndsAt(): number {
    const { completedAt, clerk } = this;
    if (completedAt === null || !clerk.wrapUpSeconds) return -Infinity;
    return completedAt + clerk.wrapUpSeconds * 1000;
  }

  private withinIntakeWindow(now: number): number[] {
    const start = now - (this.clerk.intake?.perSeconds ?? 0) * 1000;
    return this.recent.filter((time) => time > start);
  }

  private calendarAt(now: number): CalendarStatus {
    const { calendarStatus } = this;
    if (calendarStatus && calendarStatus.from <= now && now < calendarStatus.until)
      return calendarStatus;
    return (this.calendarStatus = calendarAt(this.clerk, now));
  }
}

function byName(attributes: Clerk["attributes"]): ReadonlyMap<string, string> {
  if (attributes.length === 0) return NONE;
  return new Map(attributes.map(({ name, value }) => [nameKey(name), value]));
}

function attributeKeyOf(name: string): string {
  let key = attributeKeys.get(name);
  if (key !== undefined) return key;
  if (attributeKeys.size === 1000) attributeKeys.clear();
  attributeKeys.set(name, (key = nameKey(name)));
  return key;
}
