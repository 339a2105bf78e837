import { getAlpha2Codes } from "i18n-iso-countries";
import { countryName, findCountry, unknownCountry } from "../../../src/model/text/countries";

test("every country is found by both its codes, and by the name that explanations show", () => {
  const codes = Object.entries(getAlpha2Codes());
  expect(codes.length).toBeGreaterThan(240);
  for (const [alpha2, alpha3] of codes) {
    const spellings = [alpha2.toLowerCase(), alpha3, countryName(alpha2)];
    expect(spellings.map(findCountry)).toEqual([alpha2, alpha2, alpha2]);
  }
});

test.each([
  ["UK", "GB"],
  ["U.S.A.", "US"],
  ["Korea", "KR"],
  ["North Korea", "KP"],
  ["Czech Republic", "CZ"],
  ["Czechia", "CZ"],
  [" the Netherlands ", "NL"],
  ["Russia", "RU"],
  ["Turkey", "TR"],
  ["Türkiye", "TR"],
  ["Ivory Coast", "CI"],
  ["Cote d'Ivoire", "CI"],
  ["Vietnam", "VN"],
  ["Taiwan", "TW"],
  ["Hong Kong", "HK"],
  ["UAE", "AE"],
  ["Trinidad & Tobago", "TT"],
  ["Guinea Bissau", "GW"],
  ["St Kitts and Nevis", "KN"],
  ["Syria", "SY"],
  ["Laos", "LA"],
  ["Moldova", "MD"],
  ["Palestine", "PS"],
  ["Vatican", "VA"],
  ["Congo", "CG"],
  ["Congo, The Democratic Republic of the", "CD"],
  ["Congo (the)", "CG"],
  ["Korea (the Democratic People's Republic of)", "KP"],
  ["Korea (the Republic of)", "KR"],
  ["Bolivia (Plurinational State of)", "BO"],
  ["Netherlands, Kingdom of the", "NL"],
  ["Republic of Guinea", "GN"],
  ["Republic of the Niger", "NE"],
  ["Virgin Islands (U.S.)", "VI"],
  ["Swiss Confederation", "CH"],
  ["Falkland Islands (the) [Malvinas]", "FK"],
])("%s is %s", (name, code) => {
  expect(findCountry(name)).toBe(code);
});

test.each([
  "",
  "XX",
  "EU",
  "208",
  "Democratic Republic of Korea",
  "State of CA",
  "German Democratic Republic",
  "__proto__",
  "constructor",
])("%j is no country", (text) => {
  expect(findCountry(text)).toBeUndefined();
});

test("an unknown country gets a suggestion, or else the rule", () => {
  expect(unknownCountry("Sweeden")).toBe(
    '"Sweeden" is not a known country. Did you mean "Sweden"?',
  );
  expect(unknownCountry("Middle-earth")).toContain("Give an ISO 3166 code or an English name.");
});
