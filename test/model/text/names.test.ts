import fc from "fast-check";
import { didYouMean, nameKey } from "../../../src/model/text/names";

test("a name keeps its key in any case, outer spacing and Unicode form", () => {
  const letters = fc.constantFrom(..."aZ ßẞİıIσςΣéÅøǆǰﬁｂЖ한中\u0301\u00a0");
  const property = fc.property(fc.string({ unit: letters }), (name) => {
    const forms = ["NFC", "NFD", "NFKC", "NFKD"].map((form) => name.normalize(form));
    for (const spelling of [...forms, name.toUpperCase(), name.toLowerCase(), `\t${name} `]) {
      expect(nameKey(spelling)).toBe(nameKey(name));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test.each([
  ["sok", "søk"],
  ["cafe", "café"],
  ["first line", "firstline"],
])("%s and %s are different names", (one, other) => {
  expect(nameKey(one)).not.toBe(nameKey(other));
});

test.each([
  ["biling", ' Did you mean "Billing"?'],
  [" SLAES ", ' Did you mean "sales"?'],
  ["legal", ""],
  ["hr", ""],
  ["税", ""],
  ["x".repeat(10_000), ""],
])("suggests a spelling only if it is near (%#)", (name, hint) => {
  expect(didYouMean(name, ["Billing", "sales", "IT", "法"])).toBe(hint);
});
