import { stringify } from "csv-stringify/sync";
import { faultsError } from "../../src/tabular/faults";
import { clerksIn, read } from "./files";

const WEEKDAYS = ["MONDAY", "TUESDAY", "WEDNESDAY", "THURSDAY", "FRIDAY"];
const WEEK = [...WEEKDAYS, "SATURDAY", "SUNDAY"];

function column(header: string, ...cells: string[]) {
  return stringify([["id", header], ...cells.map((cell, index) => [`c${index}`, cell])]);
}

const day = (date: string) => [{ from: date, to: date }];
const shift = (days: string[], from: string, to: string) => [{ days, from, to }];

test.each([
  ...["yes", "Y", "TRUE", "1"].map((cell) => ["available", cell, true]),
  ...["No", "n", "false", "0"].map((cell) => ["available", cell, false]),
  ...["1200", "1200.0", "1200,00", "1.2E+03", "1\u00a0200", "１２００"].map((cell) => [
    "capacity",
    cell,
    1200,
  ]),
  ["name", "'t Hooft", "'t Hooft"],
  ["name", "CORP\\tom", "CORP\\tom"],
  ["name", "'=1+1", "=1+1"],
  ["name", "Zoe\u0308\u00a0Ek", "Zo\u00eb Ek"],
  ["deputyId", "zoe\u0308", "zoe\u0308"],
  ["name", "a|b:c", "a|b:c"],
  ["name", '"NULL"', "NULL"],
  ["countries", "NA | Norway|", ["NA", "Norway"]],
  ["departments", 'a:b|"R|D"|5" disks', ["a:b", "R|D", '5" disks']],
  ["skills", "vat : 3", [{ name: "vat", level: 3 }]],
  ["skills", "vat", [{ name: "vat", level: 1 }]],
  ["skills", "erp:vat:3", [{ name: "erp:vat", level: 3 }]],
  ["skills", '"ISO:9001"', [{ name: "ISO:9001", level: 1 }]],
  ["attributes", "page: https://example.com", [{ name: "page", value: "https://example.com" }]],
  ["attributes", '"a:b":" c|d "', [{ name: "a:b", value: " c|d " }]],
  ["intake", "5/90s", { tasks: 5, perSeconds: 90 }],
  ["intake", "5 per hour", { tasks: 5, perSeconds: 3600 }],
  ["shifts", "Mon-Fri 09:00-17:00", shift(WEEKDAYS, "09:00", "17:00")],
  ["shifts", "Monday to Friday: 9am – 5:30 PM", shift(WEEKDAYS, "09:00", "17:30")],
  [
    "shifts",
    "sun-tue, Thu 22:00-6:00",
    shift(["SUNDAY", "MONDAY", "TUESDAY", "THURSDAY"], "22:00", "06:00"),
  ],
  ["shifts", "8.30-24:00", shift(WEEK, "08:30", "00:00")],
  ["shifts", "9-5pm", shift(WEEK, "09:00", "17:00")],
  ["shifts", "10pm-6", shift(WEEK, "22:00", "06:00")],
  ["shifts", "07:00-8pm", shift(WEEK, "07:00", "20:00")],
  ["shifts", "12am-12pm", shift(WEEK, "00:00", "12:00")],
  ["absences", "2026-07-01..2026-07-14", [{ from: "2026-07-01", to: "2026-07-14" }]],
  ["absences", "1.7.2026-14.7.2026", [{ from: "2026-07-01", to: "2026-07-14" }]],
  ["absences", "1 Jul 2026 to July 14, 2026", [{ from: "2026-07-01", to: "2026-07-14" }]],
  ["absences", "2026/3/4 00:00:00", day("2026-03-04")],
  ["absences", "25/12/26", day("2026-12-25")],
  ["absences", "2026-07-01 13:00 - 15:30", [{ from: "2026-07-01T13:00", to: "2026-07-01T15:30" }]],
  ["absences", "13.7.2026 1:00 PM..14.7.2026", [{ from: "2026-07-13T13:00", to: "2026-07-14" }]],
  ["absences", "2026-07-01T00:00..2026-07-02T00:00", [{ from: "2026-07-01", to: "2026-07-02" }]],
  [
    "absences",
    "2026-07-01T13:00..2026-07-02T00:00",
    [{ from: "2026-07-01T13:00", to: "2026-07-02T00:00" }],
  ],
  ["wrapUpSeconds", "90", 90],
  ["wrapUpSeconds", "2 min", 120],
  ["maxMissedOffers", "3", 3],
  ["absences", "04/Mar/2026", day("2026-03-04")],
  ["absences", "03/03/2026", day("2026-03-03")],
] as [string, string, unknown][])("%s reads %j", async (field, cell, value) => {
  expect(await clerksIn(column(field, cell))).toEqual([{ id: "c0", [field]: value }]);
});

test.each([
  ["available", "maybe", "Expected yes or no"],
  ["capacity", "1.200", "thousands or for decimals"],
  ["capacity", "2.5", "not a whole number"],
  ["capacity", "0x10", "not a number"],
  ["capacity", "-1", "must not be less than 0"],
  ["capacity", "99999999999", "32-bit"],
  ["name", "#N/A", "an error in place of a value"],
  ["countries", "Sweeden", 'Did you mean "Sweden"?'],
  ["skills", "vat:high", "needs a number after its colon"],
  ["skills", "vat:0", "must not be less than 1"],
  ["attributes", "Oslo", "--map attributes.NAME=COLUMN"],
  ["intake", "5", "such as 5/1h"],
  ["timeZone", "Mars/Olympus", "not a known time zone"],
  ["timeZone", "BST", "Europe/London"],
  ["absences", "2026-07-01 13:00", "needs an end"],
  ["absences", "2026-07-01 13:00+02:00..2026-07-02", "without an offset"],
  ["shifts", "mornings", "not a shift"],
  ["shifts", "Mon-Fry 09:00-17:00", '"Fry" is not a day of the week'],
  ["shifts", "Mon 9-5", "afternoon or on the next morning"],
  ["shifts", "Mon 1-5pm", "am or pm on one of its times only"],
  ["shifts", "Mon 2pm-10:30", "am or pm on one of its times only"],
  ["shifts", "Mon 09:00-25:00", '"25:00" is not a time'],
  ["absences", "2026-02-30", "not a day that exists"],
  ["deputyId", "1,23457E+11", "has rounded this id"],
  ["absences", "46023", "not a day that exists"],
  ["absences", "2026-02-03..", "a first and a last"],
  ["absences", "2026-02-03..2026-02-01", "before it starts"],
])("%s refuses %j", async (field, value, cause) => {
  expect((await read(column(field, value))).faults).toEqual([
    { row: 2, column: field, value, message: expect.stringContaining(cause) },
  ]);
});

describe("03/04/2026", () => {
  test.each([
    ["25/12/2026", "2026-04-03"],
    ["12/25/2026", "2026-03-04"],
  ])("beside %s is %s", async (other, date) => {
    const [clerk] = await clerksIn(column("absences", "03/04/2026", other));
    expect(clerk.absences).toEqual(day(date));
  });

  test.each([[[]], [["25/12/2026", "12/25/2026"]]])("beside %j is ambiguous", async (others) => {
    const { faults } = await read(column("absences", "03/04/2026", ...others));
    expect(faults).toMatchObject([{ row: 2, message: expect.stringContaining("--date-order") }]);
  });

  test("follows --date-order", async () => {
    const [clerk] = await clerksIn(column("absences", "03/04/2026"), { dateOrder: "mdy" });
    expect(clerk.absences).toEqual(day("2026-03-04"));
  });
});

test("a shift and an absence may be split over columns", async () => {
  const header = "id,Shift days,Shift start,Shift end,Absent from,Absent until";
  expect(await clerksIn(`${header}\na,Mon-Fri,9:00,17:00,01/07/2026,14/07/2026\nb,,,,,`)).toEqual([
    {
      id: "a",
      shifts: shift(WEEKDAYS, "09:00", "17:00"),
      absences: [{ from: "2026-07-01", to: "2026-07-14" }],
    },
    { id: "b", shifts: null, absences: null },
  ]);
});

test("faults are reported together, with row, column and value", async () => {
  const { faults } = await read(
    [
      "Staff",
      "",
      "Login,Notes,Country,Max load",
      'a,"two\nlines",Atlantis,many',
      ",,DK,1",
      "c,,DK,1",
      "c,,DK,2",
      "b,Ek, Bo,DK,1",
      "Printed on Monday",
      "Total,,,3",
    ].join("\n"),
  );
  expect(faultsError(faults, "Nothing was imported.").message.split("\n")).toEqual([
    expect.stringMatching(/^Row 4, column "Country", value "Atlantis": .* not a known country/),
    'Row 4, column "Max load", value "many": "many" is not a number.',
    'Row 5, column "Login", value "": Every row needs its id.',
    'Row 7, column "Login", value "c": Row 6 has the same id, but differs in capacity.',
    expect.stringMatching(/^Row 8: It has 5 cells, but the header has 4 columns/),
    expect.stringMatching(/^Row 9: It has 1 cell/),
    expect.stringMatching(
      /^Row 10, column "Login", value "Total": This looks like a row of totals/,
    ),
    "The file has 7 faults. Nothing was imported.",
  ]);
});

test("limits are faults of their cells, beside the row's other faults", async () => {
  const [long, many] = ["x".repeat(257), "a|".repeat(1001)];
  const { faults } = await read(`id,name,languages,weight\n${long},,,\na,${long},${many},0`);
  expect(faults.map(({ row, column }) => `${row} ${column}`).sort()).toEqual([
    "2 id",
    "3 languages",
    "3 name",
    "3 weight",
  ]);
});

test("a fault in an attribute names that attribute's column", async () => {
  const { faults } = await read("id,attributes.a,attributes.b\nx,fine,nul\0here");
  expect(faults).toMatchObject([{ row: 2, column: "attributes.b", value: "nul\0here" }]);
});

test("a number that JSON would round is no id", async () => {
  expect((await read('[{"id": 12345678901234567890}]')).faults).toMatchObject([{ column: "id" }]);
});

test("a number that a spreadsheet has rounded is no id, unless it is in quotes", async () => {
  const { records, faults } = await read('id\n1.23457E+11\n"""1.23458E+11"""\n1E5');
  expect(faults).toMatchObject([{ row: 2, message: expect.stringContaining("rounded this id") }]);
  expect(records).toEqual([{ id: "1.23458E+11" }, { id: "1E5" }]);
});

test("like faults take one line, and are counted", async () => {
  const { faults } = await read(column("capacity", ...Array<string>(103).fill("x")));
  expect(faultsError(faults, "Stop.").message).toMatch(
    /^Row 2, .* 103 rows are like this: 2, 3, 4, 5, 6, 7 and 97 more.\nThe file has 103 faults. Stop.$/,
  );
});

test.each(["departments", "languages", "skills"])(
  "%s with a comma is one item, and a note says so",
  async (field) => {
    const { records, notes } = await read(column(field, "a", "b, c", "d;e"));
    expect(records[1][field]).toHaveLength(1);
    expect(notes).toEqual([expect.stringContaining(`Row 3 has "b, c" as one item of ${field}.`)]);
    expect((await read(column(field, '"b, c"', "b, c|d"))).notes).toEqual([]);
  },
);

test("countries with commas between them are a fault that names the separator", async () => {
  const { faults } = await read(column("countries", "DK, SE", "Korea, Republic of", "DK;Norway"));
  const message = "Separate countries with a bar, as in DK|SE, or add --list-separator.";
  expect(faults).toMatchObject([
    { row: 2, message },
    { row: 4, message },
  ]);
});
