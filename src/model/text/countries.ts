// The package's main entry would load the names in every language.
import * as iso from "i18n-iso-countries/index";
import english from "i18n-iso-countries/langs/en.json";
import { didYouMean, nameKey, quote } from "./names";

/** Common names that neither ISO 3166 nor the runtime's locale data gives. */
const ALIASES = {
  Korea: "KR",
  Holland: "NL",
  Britain: "GB",
  England: "GB",
  Scotland: "GB",
  Wales: "GB",
  "Northern Ireland": "GB",
  "Viet Nam": "VN",
  Burma: "MM",
  Macau: "MO",
  Swaziland: "SZ",
  "Cabo Verde": "CV",
  "East Timor": "TL",
  "DR Congo": "CD",
  Congo: "CG",
  Vatican: "VA",
  "Holy See": "VA",
  "Argentine Republic": "AR",
  "Democratic People's Republic of Korea": "KP",
  "French Republic": "FR",
  "Gabonese Republic": "GA",
  "Hellenic Republic": "GR",
  "Hong Kong Special Administrative Region of China": "HK",
  "Italian Republic": "IT",
  "Kyrgyz Republic": "KG",
  "Lebanese Republic": "LB",
  "Macao Special Administrative Region of China": "MO",
  "Portuguese Republic": "PT",
  "Republic of China": "TW",
  "Rwandese Republic": "RW",
  "Saint Helena, Ascension and Tristan da Cunha": "SH",
  "Slovak Republic": "SK",
  "Swiss Confederation": "CH",
  "Togolese Republic": "TG",
  "United Kingdom of Great Britain and Northern Ireland": "GB",
  "United Mexican States": "MX",
  "Virgin Islands of the United States": "VI",
};

/** The words that make a country's formal name of its short one. */
const FORMS_OF_STATE =
  /\b(arab|bolivarian|commonwealth|cooperative|co operative|democratic|duchy|eastern|federal|federated|federative|grand|hashemite|independent|islamic|kingdom|oriental|peoples|plurinational|principality|republic|socialist|states?|sultanate|union|united)\b/g;
/** Two countries have each of these names, so only a whole formal name tells which. */
const SHARED_NAMES = /korea|congo|china/;

/** Every ISO 3166 alpha-2 code. */
export const COUNTRY_CODES: readonly string[] = Object.keys(english.countries);

const displayNames = new Intl.DisplayNames("en", { type: "region" });

const SPELLINGS: [string, string][] = [
  ...Object.entries(english.countries).flatMap(([code, names]) =>
    [code, iso.alpha2ToAlpha3(code) ?? code, countryName(code), names]
      .flat()
      .map((spelling): [string, string] => [spelling, code]),
  ),
  ...Object.entries(ALIASES),
];

const CODES = new Map(SPELLINGS.map(([spelling, code]) => [spellingKey(spelling), code]));
const CODES_BY_WORDS = new Map(Array.from(CODES, ([key, code]) => [wordsOf(key), code]));

/** The ISO 3166 alpha-2 code of a country given by code or English name. */
export function findCountry(text: string): string | undefined {
  const key = spellingKey(text);
  const known = CODES.get(key) ?? CODES_BY_WORDS.get(wordsOf(key));
  if (known || SHARED_NAMES.test(key) || !/\bof\b/.test(key)) return known;
  const short = wordsOf(key.replace(FORMS_OF_STATE, ""));
  return short.length > 3 ? CODES_BY_WORDS.get(short) : undefined;
}

/** As {@link findCountry}, for text that has been checked already. */
export function countryCode(text: string): string {
  return findCountry(text) ?? text;
}

/** The common English name for an alpha-2 code. */
export function countryName(code: string): string {
  return displayNames.of(code) ?? code;
}

/** Says that `text` is no country, and what would be. */
export function unknownCountry(text: string): string {
  const names = SPELLINGS.map(([spelling]) => spelling).filter((it) => it.length > 3);
  const hint = didYouMean(text, names) || " Give an ISO 3166 code or an English name.";
  return `${quote(text)} is not a known country.${hint}`;
}

/** Also drops accents, full stops, hyphens and a leading article: "U.S.A.", "the Netherlands". */
function spellingKey(text: string): string {
  return nameKey(text)
    .normalize("NFD")
    .replace(/\p{M}|[.'’]|^the /gu, "")
    .replaceAll("&", "and")
    .replace(/[\s-]+/g, " ");
}

/** The same for "Republic of Korea", "Korea, Republic of" and "Korea (the Republic of)". */
function wordsOf(key: string): string {
  const words = key.split(/[ ,()[\]*]+/).filter((it) => !["", "of", "the"].includes(it));
  return words.sort().join(" ");
}
