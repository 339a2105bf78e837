// Countries and time zones under the names that other systems give them.
import cldr from "cldr-core/supplemental/windowsZones.json";
import { isTimeZone } from "../../model/clerks/time-zones";
import { COUNTRY_CODES, findCountry, unknownCountry } from "../../model/text/countries";
import type { CellHints } from "../../tabular/cells/hints";
import { readList, readText, wordKey } from "../../tabular/cells/text";
import { CellError, excerpt, UnclearCell } from "../../tabular/faults";
import { once } from "../columns/column-reader";

const LOCALES = ["de", "fr", "es", "pt"];
/** CLDR's code for the whole world, under which it gives each Windows zone's default. */
const WORLD = "001";
/** How lists of zones start each name: `(GMT+01:00) Copenhagen`. */
const OFFSET_PREFIX = /^\((GMT|UTC)[^)]*\)\s*/;

const localCountries = once(
  () =>
    new Map(
      LOCALES.flatMap((locale) => {
        const names = new Intl.DisplayNames(locale, { type: "region" });
        return COUNTRY_CODES.map((code) => [wordKey(names.of(code) ?? code), code] as const);
      }),
    ),
);

/** Windows' names, and the cities and American zones of programs built on Rails. */
const zones = once(() => {
  const windows = cldr.supplemental.windowsZones.mapTimezones
    .filter(({ mapZone }) => mapZone._territory === WORLD)
    .map(({ mapZone }) => [mapZone._other, mapZone._type] as const);
  const american = windows
    .filter(([name]) => /^(Eastern|Central|Mountain|Pacific) Standard Time$/.test(name))
    .map(([name, zone]) => [name.replace("Standard Time", "Time (US & Canada)"), zone] as const);
  // A city of the Americas often shares its name with another.
  const cities = Intl.supportedValuesOf("timeZone")
    .filter((zone) => !zone.startsWith("America/"))
    .map((zone) => [zone.replace(/.*\//, "").replaceAll("_", " "), zone] as const);
  return new Map([...cities, ...american, ...windows].map(([name, zone]) => [wordKey(name), zone]));
});

/** A name that the API takes: the same, or the code for one in German, French, Spanish or Portuguese. */
export function readCountry(name: string): string {
  const known = findCountry(name) ? name : localCountries().get(wordKey(name));
  if (known) return known;
  const message = unknownCountry(name);
  // A region such as EMEA is no misspelling.
  throw message.endsWith("?") && !/^[A-Z]{1,5}$/.test(name)
    ? new UnclearCell(message)
    : new CellError(message);
}

/** A comma can be part of one country's name, as in "Korea, Republic of". */
export function readCountries(text: string): string[] {
  return readList(text).map((name) => {
    if (findCountry(name) || !name.split(/[,;]/).every(findCountry)) return readCountry(name);
    throw new UnclearCell("Separate countries with a bar, as in DK|SE, or add --list-separator.");
  });
}

/** The IANA name if there is one. Anything else is left for the input's check to refuse. */
export function readTimeZone(written: string, hints: CellHints): string {
  const text = readText(written);
  if (isTimeZone(text)) return text;
  const name = text.replace(OFFSET_PREFIX, "");
  const zone = zones().get(wordKey(name));
  if (zone) hints.remark("zone", `${excerpt(text)} is ${zone}`);
  return zone ?? (name.includes("/") ? name : text);
}
