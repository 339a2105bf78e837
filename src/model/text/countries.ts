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
};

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

/** The ISO 3166 alpha-2 code of a country given by code or English name. */
export function findCountry(text: string): string | undefined {
  return CODES.get(spellingKey(text));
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
