import { truncateSync } from "node:fs";
import iconv from "iconv-lite";
import { readRecords } from "../../src/import/records/read-records";
import { CLERKS } from "../../src/import/roster/kinds";
import { clerksIn, fileOf, kit, read, scratchPath } from "../import/files";

const HEADER = ["id", "name", "departments", "countries", "available", "capacity"];
const ROWS = [
  ["007", "Zoë Müller–Ek", "billing|sales", "NA", "true", "3"],
  ["b2", "O'Neil Søren", "sales", "DK", "false", ""],
];
const EXPECTED = [
  {
    id: "007",
    name: "Zoë Müller–Ek",
    departments: ["billing", "sales"],
    countries: ["NA"],
    available: true,
    capacity: 3,
  },
  {
    id: "b2",
    name: "O'Neil Søren",
    departments: ["sales"],
    countries: ["DK"],
    available: false,
    capacity: null,
  },
];

function table({ separator = ",", cell = (text: string) => text, end = "\n" } = {}) {
  return [HEADER, ...ROWS].map((row) => row.map(cell).join(separator) + end).join("");
}

const CLEAN = table();
const FLAT = ROWS.map((row) => Object.fromEntries(HEADER.map((name, at) => [name, row[at]])));

test("a clean file is read", async () => {
  expect(await clerksIn(CLEAN)).toEqual(EXPECTED);
});

test.each(
  Object.entries({
    "UTF-8 with a BOM": `\uFEFF${CLEAN}`,
    "UTF-16 LE": iconv.encode(table({ separator: "\t" }), "utf-16le", { addBOM: true }),
    "UTF-16 BE": iconv.encode(CLEAN, "utf-16be", { addBOM: true }),
    "UTF-16 LE without a BOM": iconv.encode(CLEAN, "utf-16le"),
    "UTF-16 BE without a BOM": iconv.encode(CLEAN, "utf-16be"),
    "Windows-1252": iconv.encode(CLEAN, "windows-1252"),
    CRLF: table({ end: "\r\n" }),
    CR: table({ end: "\r" }),
    "mixed line ends": CLEAN.replace("\n", "\r\n"),
    "no last line end": CLEAN.trimEnd(),
    semicolons: table({ separator: ";" }),
    tabs: table({ separator: "\t" }),
    "a sep= line": `sep=;\r\n${table({ separator: ";" })}`,
    "a sep= line for another separator": `\uFEFFsep=^\n${table({ separator: "^" })}`,
    "a trailing separator": table({ end: ",\n" }),
    "a trailing separator in the rows alone": table({ end: ",\n" }).replace(",\n", "\n"),
    "a trailing separator in the header alone": CLEAN.replace("\n", ",\n"),
    "an empty first column": table({ separator: "\t" }).replace(/^(?=.)/gm, "\t"),
    "quotes round every cell": table({ cell: (text) => `"${text}"` }),
    "padded quotes": table({ separator: ";", cell: (text) => ` "${text}" ` }),
    "padded cells": table({ cell: (text) => `\u00a0 ${text}\t` }),
    "padded cells between tabs": table({ separator: "\t", cell: (text) => ` ${text} ` }),
    "NULL for empty": table({ cell: (text) => text || "NULL" }),
    "formulas that keep zeros": CLEAN.replace("007", '="007"'),
    "a title with other separators": `Staff, north, south, all\n\n${table({ separator: ";" })}`,
    "a title in brackets": `[Draft]\n${CLEAN}`,
    "a title that starts with a quote": `"North" staff\n${CLEAN}`,
    "export details": `User ID,admin\nDate,2026-01-05\n,,,\n${CLEAN}`,
    "empty rows": table({ end: "\n\n  \n,,,,,\n" }),
    "many empty rows above": `${",,,\n".repeat(80).replaceAll(",", ";")}${table({ separator: ";" })}`,
    "a repeated header": CLEAN.replace("b2", `${HEADER.join(",")}\nb2`),
    "a list on several lines": CLEAN.replace("billing|sales", '"billing\r\nsales"'),
    "JSON in the API's shape": JSON.stringify(EXPECTED),
    "JSON variables": JSON.stringify({ clerks: EXPECTED }, null, 2),
    "a GraphQL response": JSON.stringify({ data: { clerks: { nodes: EXPECTED, totalCount: 2 } } }),
    "flat JSON": JSON.stringify({ employees: FLAT }),
    "JSON in UTF-16": iconv.encode(JSON.stringify(FLAT), "utf-16"),
    "JSON Lines": EXPECTED.map((it) => `${JSON.stringify(it)}\n\n`).join(""),
  }),
)("%s reads as the clean file does", async (_, content) => {
  expect(content).not.toBe(CLEAN);
  expect(await clerksIn(content)).toEqual(EXPECTED);
});

test("a quoted cell may hold separators, quotes and any line break", async () => {
  const clerks = await clerksIn('id,name\r\na,"Ek, ""Bo""\r\nJr"\r\n');
  expect(clerks).toEqual([{ id: "a", name: 'Ek, "Bo"\nJr' }]);
});

test("a quote inside a bare cell is kept", async () => {
  expect(await clerksIn('id,name\na,Robert "Bob" Ek\nb,"Bo" Ek\nc,"Ek, C"')).toEqual([
    { id: "a", name: 'Robert "Bob" Ek' },
    { id: "b", name: '"Bo" Ek' },
    { id: "c", name: "Ek, C" },
  ]);
});

test("an empty cell between tabs keeps its place", async () => {
  const clerks = await clerksIn("id\tname\tcapacity\na\t\t2\nb\t \t3\n");
  expect(clerks.map(({ name, capacity }) => [name, capacity])).toEqual([
    [null, 2],
    [null, 3],
  ]);
});

test("a cell or a key that is not there leaves its field out", async () => {
  const expected = [
    { id: "a", name: "Ann" },
    { id: "b", name: "Bo", capacity: 2 },
  ];
  expect(await clerksIn("id,name,capacity\na,Ann\nb,Bo,2")).toEqual(expected);
  expect(await clerksIn(JSON.stringify(expected))).toEqual(expected);
});

test("JSON gives nested fields as the API takes them, or as it answers", async () => {
  const calendar = {
    intake: { tasks: 2, perSeconds: 60 },
    shifts: [{ days: ["MONDAY"], from: "09:00", to: "17:00" }],
    absences: [{ from: "2026-01-01", to: "2026-01-02" }],
  };
  const skills = [{ name: "a|b:c", level: 2 }];
  const attributes = [{ name: "site", value: "NULL" }];
  const clerks = await clerksIn(
    JSON.stringify([
      { id: 1, skills, attributes, ...calendar, deputy: { id: "2" } },
      { id: 2, skills: ["vat:3", "tax"], attributes: { floor: 3 } },
    ]),
  );
  expect(clerks).toEqual([
    { id: "1", skills, attributes, ...calendar, deputyId: "2" },
    {
      id: "2",
      skills: [
        { name: "vat", level: 3 },
        { name: "tax", level: 1 },
      ],
      attributes: [{ name: "floor", value: "3" }],
    },
  ]);
});

test.each(["id,name\n", "[]"])("%j holds no clerks, and no fault", async (content) => {
  expect(await clerksIn(content)).toEqual([]);
});

describe("encodings that a file does not name", () => {
  const CYRILLIC = iconv.encode("id,name\na,Мария", "windows-1251");

  test("Windows-1252 is said to be a guess", async () => {
    const { notes } = await read(iconv.encode(CLEAN, "windows-1252"));
    expect(notes).toEqual([expect.stringContaining("read as Windows-1252")]);
  });

  test("another code page is refused until it is named", async () => {
    await expect(read(CYRILLIC)).rejects.toThrow(/^Line 2 .*--encoding/);
    await expect(read(CYRILLIC, { encoding: "utf-8" })).rejects.toThrow("is not utf-8");
    await expect(read(CYRILLIC, { encoding: "klingon" })).rejects.toThrow("not a known encoding");
    expect(await clerksIn(CYRILLIC, { encoding: "cp1251" })).toEqual([{ id: "a", name: "Мария" }]);
  });

  test("a stray byte does not garble the rest of a UTF-8 file", async () => {
    const mixed = Buffer.concat([Buffer.from("id,name\na,Zoë\n"), Buffer.from("b,Noël", "latin1")]);
    await expect(read(mixed)).rejects.toThrow(/^Line 3 has text that is not UTF-8/);
  });
});

test.each([
  ["", "The file is empty."],
  ['id,name\na,"Ann\nb,Bo\n', "Row 2 has a cell that starts with a quote"],
  ['id,name\nx,5" disk\na,"Ann\nb,"Bo"\n', "Row 3 has a cell that starts with a quote"],
  ['id,name\na,"Ann\nb,"Bo"\n', "Row 2 has a cell that starts with a quote"],
  ['[{"id": "a"},]', "The file is not valid JSON"],
  ['{"id": "a"}\n{"id": }', "Line 2 is not valid JSON"],
  ['{"count": 0}', 'must be a list of records, or have one under "clerks"'],
  ['[{"id": "a"}, 5]', "Row 2 of the JSON is not an object"],
  [Buffer.from("d0cf11e0a1b11ae1", "hex"), "xls workbook"],
])("%j is refused with its cause", async (content, cause) => {
  await expect(read(content)).rejects.toThrow(cause);
});

test("a file that is missing or past the limit is refused", async () => {
  const missing = readRecords(scratchPath("none.csv"), CLERKS, kit);
  await expect(missing).rejects.toThrow(/^Cannot read ".*none.csv": no such file or directory\.$/);
  const large = fileOf(CLEAN);
  truncateSync(large, 100 * 2 ** 20 + 1);
  await expect(readRecords(large, CLERKS, kit)).rejects.toThrow("past the limit of 100 MiB");
});
