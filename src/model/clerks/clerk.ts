import type { Calendar } from "./calendar";
import { countryCode } from "../text/countries";
import { uniqueByName } from "../text/names";
import { asGiven, type Patch, patched, trimmed } from "../patch";

export interface Skill {
  readonly name: string;
  /** From 1 to 100. */
  readonly level: number;
}

export interface Attribute {
  readonly name: string;
  readonly value: string;
}

/** At most `tasks` assignments in any `perSeconds`. */
export interface Intake {
  readonly tasks: number;
  readonly perSeconds: number;
}

/** A person who takes tasks, as the roster describes them. */
export interface Clerk extends Calendar {
  readonly id: string;
  readonly name: string;
  readonly email: string | null;
  readonly available: boolean;
  readonly departments: readonly string[];
  /** ISO 3166 alpha-2 codes. */
  readonly countries: readonly string[];
  readonly languages: readonly string[];
  readonly skills: readonly Skill[];
  readonly attributes: readonly Attribute[];
  /** The most open cost at once; null for no limit. */
  readonly capacity: number | null;
  readonly weight: number;
  readonly intake: Intake | null;
  readonly deputyId: string | null;
  /** How long the clerk gets no task after completing one. */
  readonly wrapUpSeconds: number | null;
  /** After this many offers in a row have lapsed, the clerk is signed out. */
  readonly maxMissedOffers: number | null;
}

/** What routing has done to a clerk. It changes with every assignment, so it is stored apart. */
export interface Workload {
  /** The total cost of offered and assigned tasks. */
  readonly load: number;
  /** The id of the latest resolution that chose the clerk, or 0. Ids order what clocks cannot. */
  readonly lastResolution: number;
  /** The times of the latest assignments, oldest first, as far as `intake` needs them. */
  readonly recent: readonly number[];
  /** When the clerk last completed a task, if they have wrap-up time. */
  readonly completedAt: number | null;
  /** The offers in a row that have lapsed, if there is a limit on them. */
  readonly missedOffers: number;
  /** When the clerk last signed in or answered an offer. */
  readonly seenAt: number | null;
}

/** Why a clerk can take no task. The first of these that applies counts. */
export type BusyReason =
  "UNAVAILABLE" | "ABSENT" | "OFF_SHIFT" | "AT_CAPACITY" | "INTAKE_LIMIT" | "WRAPPING_UP";

export type ClerkStatus = "FREE" | BusyReason;

/** A clerk at one moment, as the API shows them. */
export interface ClerkSnapshot extends Clerk {
  readonly load: number;
  /** Whether they could take a task of cost 1. */
  readonly status: ClerkStatus;
  /** Off the roster, and kept only so that history stays readable. */
  readonly removed: boolean;
}

export const NO_WORKLOAD: Workload = {
  load: 0,
  lastResolution: 0,
  recent: [],
  completedAt: null,
  missedOffers: 0,
  seenAt: null,
};

/** The spread comes last: otherwise V8 gives each copy a shape of its own, at four times the size. */
export function snapshotOf(clerk: Clerk, load: number, status: ClerkStatus): ClerkSnapshot {
  return { load, status, removed: false, ...clerk };
}

/** A clerk who is no longer on the roster. */
export function removedSnapshotOf(clerk: Clerk): ClerkSnapshot {
  return { load: 0, status: "UNAVAILABLE", removed: true, ...clerk };
}

/** The clerk after an upsert. `old` is undefined for a new clerk. */
export function patchClerk(old: Clerk | undefined, patch: Patch<Clerk>): Clerk {
  return {
    id: patch.id,
    name: patched(patch.name, old?.name, patch.id, trimmed),
    email: patched(patch.email, old?.email, null, trimmed),
    available: patched(patch.available, old?.available, true, asGiven),
    departments: patched(patch.departments, old?.departments, [], tidyNames),
    countries: patched(patch.countries, old?.countries, [], (all) =>
      tidyNames(all.map(countryCode)),
    ),
    languages: patched(patch.languages, old?.languages, [], tidyNames),
    skills: patched(patch.skills, old?.skills, [], tidyNamed),
    attributes: patched(patch.attributes, old?.attributes, [], tidyNamed),
    capacity: patched(patch.capacity, old?.capacity, null, asGiven),
    weight: patched(patch.weight, old?.weight, 1, asGiven),
    intake: patched(patch.intake, old?.intake, null, plain),
    timeZone: patched(patch.timeZone, old?.timeZone, "UTC", asGiven),
    shifts: patched(patch.shifts, old?.shifts, [], (all) => all.map(plain)),
    absences: patched(patch.absences, old?.absences, [], (all) => all.map(plain)),
    deputyId: patched(patch.deputyId, old?.deputyId, null, asGiven),
    wrapUpSeconds: patched(patch.wrapUpSeconds, old?.wrapUpSeconds, null, asGiven),
    maxMissedOffers: patched(patch.maxMissedOffers, old?.maxMissedOffers, null, asGiven),
  };
}

/** Trims each item's name, and keeps one item for each name. */
export function tidyNamed<T extends { readonly name: string }>(items: readonly T[]): T[] {
  return uniqueByName(items, ({ name }) => name).map((it) => ({ ...it, name: it.name.trim() }));
}

function tidyNames(names: readonly string[]): string[] {
  return uniqueByName(names, asGiven).map(trimmed);
}

/** Drops an input's class, so that a record equals its stored copy. */
function plain<T extends object>(value: T): T {
  return { ...value };
}
