import { AccountInput } from "../../inputs/account";
import { ClerkInput } from "../../inputs/clerk";
import { readBoolean, readInteger } from "../../tabular/cells/numbers";
import { readList } from "../../tabular/cells/text";
import { CellError, excerpt } from "../../tabular/faults";
import { phrases } from "../columns/headers";
import {
  ATTRIBUTES_FIELD,
  COUNTRIES_FIELD,
  COUNTRY_FIELD,
  DEPARTMENT,
  idField,
  LANGUAGE,
  listField,
  nameField,
  referenceField,
  skillsField,
  textField,
} from "../records/fields";
import { readSeconds, withUnits } from "../records/seconds";
import { RowJoiner } from "../records/join-rows";
import type { Field, RecordKind } from "../records/kind";
import { readAbsences } from "./absences";
import { leaverFields, withLeavers } from "./leavers";
import { readTimeZone } from "./places";
import { readShifts, SHIFT_PARTS } from "./shifts";
import { readIntake } from "./values";

const PERSON = "employee emp staff personnel person worker clerk agent user".split(" ");
const CUSTOMER = ["account", "customer", "client", "company", "organization", "organisation"];
const ID = ["id", "number", "no", "nr", "code"];
const EMAIL = {
  synonyms: ["mail", "email address", "work email", "business email"],
  guesses: [
    ...["primary email", "company email", "e-mail-adresse", "courriel", "adresse e-mail"],
    ...["correo", "correo electrónico", "endereço de e-mail"],
  ],
};

const NAME: Field = {
  ...nameField({
    synonyms: phrases(["full", "display", "employee", "staff", "clerk", "agent"], ["name"]),
    guesses: [
      "real name",
      "nom complet",
      "nombre completo",
      "nome completo",
      "nom",
      "nombre",
      "nome",
    ],
  }),
  parts: [
    {
      headings: [
        {
          name: "firstName",
          synonyms: ["given name", "forename", "first"],
          guesses: ["legal first name", "vorname", "prénom", "primeiro nome"],
        },
        {
          name: "lastName",
          synonyms: ["family name", "surname", "last"],
          guesses: [
            ...["legal last name", "nachname", "familienname", "nom de famille", "apellido"],
            ...["sobrenome", "apelido"],
          ],
        },
      ],
      includesOwn: true,
      join: (names) => names.join(" ").trim(),
    },
  ],
};

/** "Service" is the French for department, and in English a number of years. */
const DEPARTMENTS: Field = {
  ...listField("departments", DEPARTMENT),
  guesses: [...(DEPARTMENT.guesses ?? []), "service"],
  parse(text, { header, isMapped }) {
    if (isMapped || !/^service$/i.test(header) || !/^\d/.test(text)) return readList(text);
    throw new CellError(
      "It looks like a length of service. If not, add --map departments=Service.",
    );
  },
};

/** "Vacation" and "Working hours" are no synonyms: in an HR file they are amounts. */
const CALENDAR: readonly Field[] = [
  {
    name: "timeZone",
    synonyms: ["tz"],
    guesses: ["iana time zone", "zeitzone", "fuseau horaire", "zona horaria", "fuso horário"],
    parse: readTimeZone,
  },
  { name: "shifts", list: "checked", mayHoldCounts: true, parse: readShifts, parts: SHIFT_PARTS },
  {
    name: "absences",
    synonyms: ["absent", "absence dates", "leave dates", "vacation dates"],
    list: "checked",
    mayHoldCounts: true,
    hasDates: true,
    parse: readAbsences,
    parts: [
      {
        headings: [
          { name: "absentFrom", synonyms: phrases(["absence", "leave"], ["from", "start"]) },
          {
            name: "absentTo",
            synonyms: phrases(["absent", "absence", "leave"], ["to", "until", "end"]),
          },
        ],
        join: (days) => days.join(".."),
      },
    ],
  },
];

/** The fields that are stored. */
export const CLERK_FIELDS: readonly Field[] = [
  idField({
    synonyms: [...phrases(PERSON, ID), "login", "login id", "login name", "username"],
    guesses: [
      ...["associate id", "payroll id", "payroll number", "personalnummer", "personalnr", "persnr"],
      ...["mitarbeiternummer", "mitarbeiter-id", "benutzername", "matricule", "identifiant"],
      ...["número de empleado", "id empleado", "id de empleado", "legajo", "matrícula", "usuario"],
      ...["número de funcionário", "id do funcionário", "código", "sAMAccountName"],
      ...["userPrincipalName", "email", ...EMAIL.synonyms, ...EMAIL.guesses],
    ],
  }),
  NAME,
  textField("email", EMAIL),
  {
    name: "available",
    synonyms: ["is available", "active", "is active", "enabled"],
    guesses: ["account enabled", "aktiv", "actif", "activo", "ativo"],
    parse: readBoolean,
  },
  DEPARTMENTS,
  COUNTRIES_FIELD,
  listField("languages", LANGUAGE),
  skillsField("level"),
  ATTRIBUTES_FIELD,
  {
    name: "capacity",
    synonyms: ["max capacity", "max load", "max tasks"],
    guesses: ["kapazität", "capacité", "capacidad", "capacidade"],
    parse: readInteger,
  },
  { name: "weight", parse: readInteger },
  { name: "intake", synonyms: ["intake limit"], parse: readIntake },
  ...CALENDAR,
  referenceField("deputyId", { synonyms: ["deputy", "substitute", "backup", "stand-in"] }),
  {
    name: "wrapUpSeconds",
    guesses: withUnits(["wrap-up", "wrap-up time", "after-call work", "after-contact work"]),
    parse: (text, context) => Math.round(readSeconds(text, context)),
  },
  { name: "maxMissedOffers", parse: readInteger },
];

/** How a roster is read. `clock` tells which leaving dates have passed. */
export function clerksKind(clock: () => number = Date.now): RecordKind<ClerkInput> {
  const today = (): string => new Date(clock()).toISOString().slice(0, 10);
  const fields = [...CLERK_FIELDS, ...leaverFields(today)];
  return {
    noun: "clerk",
    Input: ClerkInput,
    empty: null,
    fields,
    assembler(file) {
      const id = file.header("id") ?? "";
      if (file.isGuessed("id") && id === file.header("email")) {
        file.addNote(
          `No column is named as an id, so the address in ${excerpt(id)} is the id. To choose another, add --map id=COLUMN.`,
        );
      }
      return withLeavers(new RowJoiner(fields, file), file);
    },
  };
}

export const CLERKS = clerksKind();

export const ACCOUNTS: RecordKind<AccountInput> = {
  noun: "account",
  Input: AccountInput,
  empty: null,
  fields: [
    idField({
      synonyms: phrases(CUSTOMER, ID),
      guesses: ["kundennummer", "kundennr", "numéro client", "número de cliente", "código"],
    }),
    nameField({
      synonyms: [...CUSTOMER, ...phrases(CUSTOMER, ["name"])],
      guesses: ["firma", "kunde", "société", "empresa", "cliente", "nom", "nombre", "nome"],
    }),
    COUNTRY_FIELD,
    textField("department", DEPARTMENT),
    referenceField("ownerId", {
      synonyms: phrases(["owner", "account owner", "account manager", "clerk"], ["", "id"]),
    }),
  ],
  assembler: (file) => new RowJoiner(ACCOUNTS.fields, file),
};
