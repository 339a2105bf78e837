// The sorts of field that kinds of record are put together from.
import { readId, readList, readName, readText, writePart } from "../../tabular/cells/text";
import { isRecord } from "../../tabular/formats/json";
import { labelOf } from "../columns/column-reader";
import { readCountries, readCountry } from "../roster/places";
import { readAttributes, readLevel, readSkills } from "../roster/values";
import type { Field, Heading } from "./kind";

/** What else a field's column may be called. */
export type Headers = Omit<Heading, "name">;

export const DEPARTMENT: Headers = {
  synonyms: ["dept", "department name", "team", "team name", "group"],
  guesses: [
    ...["assignment group", "assigned group", "assigned team", "support group", "group name"],
    ...["org:group", "technician group", "assigned to - technician group", "queue", "queue name"],
    ...["abteilung", "gruppe", "département", "équipe", "groupe", "departamento", "equipo"],
    ...["attribué à - groupe de techniciens", "grupo", "equipe", "setor", "org unit"],
  ],
};
const COUNTRY: Headers = {
  synonyms: ["country code", "country name", "country/region"],
  guesses: ["land", "pays", "país"],
};
export const LANGUAGE: Headers = {
  synonyms: ["lang", "language code", "spoken language", "languages spoken"],
  guesses: ["sprache", "sprachen", "langue", "idioma"],
};

export function textField(name: string, headers: Headers = {}): Field {
  return { name, ...headers, parse: readText };
}

export function nameField(headers: Headers): Field {
  return { name: "name", ...headers, parse: readName };
}

export function idField(headers: Headers): Field {
  return { name: "id", ...headers, parse: readId, required: true };
}

/** The id of another record. The API answers with the record: `deputy: { id }`. */
export function referenceField(name: string, headers: Headers): Field {
  const fromJson = (value: object): unknown => ("id" in value ? value.id : value);
  return { name, ...headers, parse: readId, fromJson };
}

/** A list of names. */
export function listField(name: string, headers: Headers): Field {
  return {
    name,
    ...headers,
    list: "open",
    parse: readList,
    fromJson: (value) => [value].flat().map((item: unknown) => labelOf(item) ?? item),
    matrixItem: (item, text) => (readLevel(text) ? writePart(item) : ""),
  };
}

export const COUNTRY_FIELD: Field = {
  name: "country",
  ...COUNTRY,
  parse: (text) => readCountry(readText(text)),
};

export const COUNTRIES_FIELD: Field = {
  ...listField("countries", COUNTRY),
  list: "checked",
  parse: readCountries,
};

/** `levelField` is what the input calls a skill's number: `level` or `minLevel`. */
export function skillsField(levelField: string): Field {
  const parse = (text: string): object[] => readSkills(text, levelField);
  return {
    name: "skills",
    synonyms: ["skill set", "competency", "competence"],
    guesses: ["kompetenzen", "fähigkeiten", "kenntnisse", "habilidades", "competencias"],
    list: "open",
    parse,
    fromJson: (value) =>
      itemsOf(value, levelField).flatMap((item) =>
        typeof item === "string" ? parse(item) : [item],
      ),
    parseItem(name, text) {
      const level = readLevel(text);
      return level ? { name, [levelField]: level } : undefined;
    },
    matrixItem: (name, text) => (readLevel(text) ? `${writePart(name)}:${readLevel(text)}` : ""),
  };
}

export const ATTRIBUTES_FIELD: Field = {
  name: "attributes",
  list: "checked",
  parse: readAttributes,
  fromJson: (value) =>
    itemsOf(value, "value").flatMap((item): unknown[] => {
      if (typeof item === "string") return readAttributes(item);
      const isScalar = isRecord(item) && ["number", "boolean"].includes(typeof item.value);
      return [isScalar ? { ...item, value: String(item.value) } : item];
    }),
  parseItem: (name, text) => ({ name, value: readText(text) }),
  matrixItem: (name, text) => `${writePart(name)}:${writePart(readText(text))}`,
};

/** Takes `{ "vat": 3 }` for `[{ "name": "vat", "level": 3 }]`. */
function itemsOf(value: unknown, valueField: string): unknown[] {
  if (!isRecord(value) || (valueField in value && "name" in value)) return [value].flat();
  return Object.entries(value).map(([name, it]) => ({ name, [valueField]: it }));
}
