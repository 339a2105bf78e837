import { numberOrNull, type NumberValue, textOrNull } from "../forms/values";
import type {
  AbsenceInput,
  WholeClerkFragment as Clerk,
  ClerkInput,
  ShiftInput,
} from "../generated/graphql";

/** A clerk as the form holds one. */
export interface ClerkValues {
  id: string;
  name: string;
  email: string;
  departments: string[];
  countries: string[];
  languages: string[];
  skills: { name: string; level: NumberValue }[];
  attributes: { name: string; value: string }[];
  capacity: NumberValue;
  weight: NumberValue;
  intake: { tasks: NumberValue; perSeconds: NumberValue };
  wrapUpSeconds: NumberValue;
  maxMissedOffers: NumberValue;
  timeZone: string;
  shifts: ShiftInput[];
  absences: AbsenceInput[];
  deputyId: string | null;
}

/** The values of a clerk, or of a new one. */
export function valuesOf(clerk?: Clerk): ClerkValues {
  return {
    id: clerk?.id ?? "",
    name: clerk?.name ?? "",
    email: clerk?.email ?? "",
    departments: clerk?.departments ?? [],
    countries: clerk?.countries ?? [],
    languages: clerk?.languages ?? [],
    skills: clerk?.skills ?? [],
    attributes: clerk?.attributes ?? [],
    capacity: clerk?.capacity ?? "",
    weight: clerk?.weight ?? 1,
    intake: clerk?.intake ?? { tasks: "", perSeconds: 3600 },
    wrapUpSeconds: clerk?.wrapUpSeconds ?? "",
    maxMissedOffers: clerk?.maxMissedOffers ?? "",
    timeZone: clerk?.timeZone ?? Intl.DateTimeFormat().resolvedOptions().timeZone,
    shifts: clerk?.shifts ?? [],
    absences: clerk?.absences ?? [],
    deputyId: clerk?.deputy?.id ?? null,
  };
}

/** The values as the API takes them. */
export function inputOf(values: ClerkValues): ClerkInput {
  const tasks = numberOrNull(values.intake.tasks);
  return {
    ...values,
    id: values.id.trim(),
    name: textOrNull(values.name),
    email: textOrNull(values.email),
    skills: values.skills.map(({ name, level }) => ({ name, level: numberOrNull(level) ?? 1 })),
    capacity: numberOrNull(values.capacity),
    weight: numberOrNull(values.weight),
    intake: tasks === null ? null : { tasks, perSeconds: Number(values.intake.perSeconds) },
    wrapUpSeconds: numberOrNull(values.wrapUpSeconds),
    maxMissedOffers: numberOrNull(values.maxMissedOffers),
    timeZone: textOrNull(values.timeZone),
    absences: values.absences.map(({ from, to }) => ({ from, to: to || from })),
  };
}
