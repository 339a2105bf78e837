import { AccountInput } from "../../inputs/account";
import { ClerkInput } from "../../inputs/clerk";
import { readAbsences } from "./absences";
import { readShifts } from "./shifts";
import { readBoolean, readInteger } from "../../tabular/cells/numbers";
import { readIntake } from "./values";
import {
  ATTRIBUTES_FIELD,
  COUNTRIES_FIELD,
  COUNTRY_SYNONYMS,
  DEPARTMENT_SYNONYMS,
  idField,
  LANGUAGE_SYNONYMS,
  listField,
  nameField,
  referenceField,
  skillsField,
  textField,
} from "../records/fields";
import type { RecordKind } from "../records/kind";

const PERSON = [
  "employee",
  "emp",
  "staff",
  "personnel",
  "person",
  "worker",
  "clerk",
  "agent",
  "user",
];
const CUSTOMER = ["account", "customer", "client", "company", "organization", "organisation"];
const ID = ["id", "number", "no", "nr", "code"];

/** Every phrase that is a word of `firsts` and then one of `seconds`. */
function phrases(firsts: readonly string[], seconds: readonly string[]): string[] {
  return firsts.flatMap((first) => seconds.map((second) => `${first} ${second}`));
}

/** "Vacation" and "Working hours" are no synonyms: in an HR file they are amounts. */
export const CLERKS: RecordKind<ClerkInput> = {
  noun: "clerk",
  Input: ClerkInput,
  empty: null,
  fields: [
    idField([...phrases(PERSON, ID), "login", "login id", "login name", "username"]),
    {
      ...nameField(phrases(["full", "display", "employee", "staff", "clerk", "agent"], ["name"])),
      parts: {
        headings: [
          { name: "firstName", synonyms: ["given name", "forename", "first"] },
          { name: "lastName", synonyms: ["family name", "surname", "last"] },
        ],
        join: (names) => names.join(" ").trim(),
      },
    },
    textField("email", ["mail", "email address", "work email", "business email"]),
    {
      name: "available",
      synonyms: ["is available", "active", "is active", "enabled"],
      parse: readBoolean,
    },
    listField("departments", DEPARTMENT_SYNONYMS),
    COUNTRIES_FIELD,
    listField("languages", LANGUAGE_SYNONYMS),
    skillsField("level"),
    ATTRIBUTES_FIELD,
    { name: "capacity", synonyms: ["max capacity", "max load", "max tasks"], parse: readInteger },
    { name: "weight", parse: readInteger },
    { name: "intake", synonyms: ["intake limit"], parse: readIntake },
    textField("timeZone", ["tz"]),
    {
      name: "shifts",
      parse: readShifts,
      parts: {
        headings: [
          { name: "shiftDays" },
          { name: "shiftStart", synonyms: ["shift from", "start time"] },
          { name: "shiftEnd", synonyms: ["shift to", "end time"] },
        ],
        join: ([days, from, to]) => `${days} ${from}-${to}`,
      },
    },
    {
      name: "absences",
      synonyms: ["absent", "absence dates", "leave dates", "vacation dates"],
      parse: (text, { dateOrder }) => readAbsences(text, dateOrder),
      parts: {
        headings: [
          { name: "absentFrom", synonyms: phrases(["absence", "leave"], ["from", "start"]) },
          {
            name: "absentTo",
            synonyms: phrases(["absent", "absence", "leave"], ["to", "until", "end"]),
          },
        ],
        join: (days) => days.join(".."),
      },
    },
    referenceField("deputyId", ["deputy", "substitute", "backup", "stand-in"]),
  ],
};

export const ACCOUNTS: RecordKind<AccountInput> = {
  noun: "account",
  Input: AccountInput,
  empty: null,
  fields: [
    idField(phrases(CUSTOMER, ID)),
    nameField([...CUSTOMER, ...phrases(CUSTOMER, ["name"])]),
    textField("country", COUNTRY_SYNONYMS),
    textField("department", DEPARTMENT_SYNONYMS),
    referenceField(
      "ownerId",
      phrases(["owner", "account owner", "account manager", "clerk"], ["", "id"]),
    ),
  ],
};
