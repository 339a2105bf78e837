// Records as cells, in the syntax that the reader reads back unchanged.
import type { Account } from "../../model/account";
import type { Clerk } from "../../model/clerks/clerk";
import { writeAbsence } from "./absences";
import { writeShift } from "./shifts";
import { writePart, writeText } from "../../tabular/cells/text";
import { writeIntake, writePair } from "./values";
import { TOTALS } from "../records/row-reader";

export function clerkCells(clerk: Clerk): Record<keyof Clerk, string> {
  const { id, name } = clerk;
  return {
    id: idCell(id),
    // A name is trimmed when it is given, so only the default can have outer spaces.
    name: name === name.trim() ? writeText(name) : "",
    email: textCell(clerk.email),
    available: String(clerk.available),
    departments: listCell(clerk.departments, writePart),
    countries: listCell(clerk.countries, writePart),
    languages: listCell(clerk.languages, writePart),
    skills: listCell(clerk.skills, ({ name, level }) => writePair(name, level)),
    attributes: listCell(clerk.attributes, ({ name, value }) => writePair(name, value)),
    capacity: String(clerk.capacity ?? ""),
    weight: String(clerk.weight),
    intake: clerk.intake ? writeIntake(clerk.intake) : "",
    timeZone: writeText(clerk.timeZone),
    shifts: listCell(clerk.shifts, writeShift),
    absences: listCell(clerk.absences, writeAbsence),
    deputyId: textCell(clerk.deputyId),
    wrapUpSeconds: String(clerk.wrapUpSeconds ?? ""),
    maxMissedOffers: String(clerk.maxMissedOffers ?? ""),
  };
}

export function accountCells(account: Account): Record<keyof Account, string> {
  return {
    id: idCell(account.id),
    name: textCell(account.name),
    country: textCell(account.country),
    department: textCell(account.department),
    ownerId: textCell(account.ownerId),
  };
}

function idCell(id: string): string {
  return TOTALS.test(id) ? JSON.stringify(id) : writeText(id);
}

function textCell(text: string | null): string {
  return text === null ? "" : writeText(text);
}

function listCell<T>(items: readonly T[], write: (item: T) => string): string {
  return items.map(write).join("|");
}
