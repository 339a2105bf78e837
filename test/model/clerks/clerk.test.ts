import { patchClerk } from "../../../src/model/clerks/clerk";

const BLANK = patchClerk(undefined, { id: "a" });
const FULL = patchClerk(undefined, {
  id: "a",
  name: " Ann ",
  available: false,
  capacity: 0,
  weight: 3,
  departments: [" Billing ", "sales", "Billing"],
  countries: ["Denmark", "dk", "USA"],
  skills: [
    { name: "sql", level: 10 },
    { name: " SQL", level: 20 },
  ],
});

test("a new clerk is always free, and named by the id", () => {
  expect(BLANK).toMatchObject({ name: "a", available: true, capacity: null, timeZone: "UTC" });
});

test("names are trimmed and kept once, and countries as alpha-2", () => {
  expect(FULL).toMatchObject({
    name: "Ann",
    departments: ["Billing", "sales"],
    countries: ["DK", "US"],
    skills: [{ name: "SQL", level: 20 }],
  });
});

test("a field left out is kept, even if it is false or 0, and null clears it", () => {
  expect(patchClerk(FULL, { id: "a" })).toEqual(FULL);
  const nulls = Object.fromEntries(Object.keys(FULL).map((key) => [key, null]));
  expect(patchClerk(FULL, { ...nulls, id: "a" })).toEqual(BLANK);
});
