// The sorts of field that kinds of record are put together from.
import { findCountry } from "../../model/text/countries";
import { readId, readList, readName, readText } from "../../tabular/cells/text";
import { readAttributes, readSkills } from "../roster/values";
import { CellError } from "../../tabular/faults";
import { isRecord } from "../../tabular/formats/json";
import type { Field } from "./kind";

export const DEPARTMENT_SYNONYMS = ["dept", "department name", "team", "team name", "group"];
export const COUNTRY_SYNONYMS = ["country code", "country name", "country/region"];
export const LANGUAGE_SYNONYMS = ["lang", "language code", "spoken language", "languages spoken"];

export function textField(name: string, synonyms: readonly string[] = []): Field {
  return { name, synonyms, parse: readText };
}

export function nameField(synonyms: readonly string[]): Field {
  return { name: "name", synonyms, parse: readName };
}

export function idField(synonyms: readonly string[]): Field {
  return { name: "id", synonyms, parse: readId, required: true, unique: true };
}

/** The id of another record. The API answers with the record: `deputy: { id }`. */
export function referenceField(name: string, synonyms: readonly string[]): Field {
  const fromJson = (value: object): unknown => ("id" in value ? value.id : value);
  return { name, synonyms, parse: readId, fromJson };
}

export function listField(name: string, synonyms: readonly string[]): Field {
  return { name, synonyms, parse: readList, isOpenList: true };
}

/** A comma can be part of one country's name, as in "Korea, Republic of". */
export const COUNTRIES_FIELD: Field = {
  name: "countries",
  synonyms: COUNTRY_SYNONYMS,
  parse(text) {
    const names = readList(text);
    const isSeveral = (name: string): boolean =>
      !findCountry(name) && name.split(/[,;]/).every(findCountry);
    if (names.some(isSeveral)) throw new CellError("Separate countries with a bar, as in DK|SE.");
    return names;
  },
};

/** `levelField` is what the input calls a skill's number: `level` or `minLevel`. */
export function skillsField(levelField: string): Field {
  const parse = (text: string): object[] => readSkills(text, levelField);
  const fromJson = (value: object): unknown =>
    itemsOf(value, levelField).flatMap((item) => (typeof item === "string" ? parse(item) : [item]));
  const synonyms = ["skill set", "competency", "competence"];
  return { name: "skills", synonyms, parse, fromJson, isOpenList: true };
}

export const ATTRIBUTES_FIELD: Field = {
  name: "attributes",
  parse: readAttributes,
  fromJson: (value) =>
    itemsOf(value, "value").flatMap((item): unknown[] => {
      if (typeof item === "string") return readAttributes(item);
      const isScalar = isRecord(item) && ["number", "boolean"].includes(typeof item.value);
      return [isScalar ? { ...item, value: String(item.value) } : item];
    }),
};

/** Takes `{ "vat": 3 }` for `[{ "name": "vat", "level": 3 }]`. */
function itemsOf(value: unknown, valueField: string): unknown[] {
  if (!isRecord(value) || (valueField in value && "name" in value)) return [value].flat();
  return Object.entries(value).map(([name, it]) => ({ name, [valueField]: it }));
}
