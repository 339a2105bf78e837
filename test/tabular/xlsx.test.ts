import { strToU8, zipSync } from "fflate";
import { clerksIn, read } from "../import/files";

/** Styles by index: general, a date, a time, zeros, a custom date, thousands, a prefix, two lengths of time. */
const STYLES = `<styleSheet>
  <numFmts>
    <numFmt numFmtId="164" formatCode="000"/>
    <numFmt numFmtId="165" formatCode="dd/mm/yyyy"/>
    <numFmt numFmtId="166" formatCode="&quot;E-&quot;0000"/>
    <numFmt numFmtId="167" formatCode="[h]:mm"/>
  </numFmts>
  <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
  <cellXfs>${[0, 14, 20, 164, 165, 3, 166, 46, 167].map((id) => `<xf numFmtId="${id}"/>`).join("")}</cellXfs>
</styleSheet>`;

const text = (value: string) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
const number = (value: number, style = 0) => `<c s="${style}"><v>${value}</v></c>`;
const row = (...cells: string[]) => `<row>${cells.join("")}</row>`;
const texts = (...values: string[]) => row(...values.map(text));
const sheet = (...rows: string[]) => `<sheetData>${rows.join("")}</sheetData>`;

/** A sheet whose name starts with a full stop is hidden. */
function workbook(sheets: Record<string, string>, { strings = "", settings = "" } = {}) {
  const names = Object.keys(sheets);
  const link = (id: string, type: string, target: string) =>
    `<Relationship Id="${id}" Type="http://example.com/${type}" Target="${target}"/>`;
  const entries = names.map((name, id) => {
    return `<sheet name="${name}" r:id="${id}" ${name.startsWith(".") ? 'state="hidden"' : ""}/>`;
  });
  const parts = {
    "xl/workbook.xml": `<workbook>${settings}<sheets>${entries.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>
      ${link("a", "styles", "styles.xml")}${link("b", "sharedStrings", "/xl/strings.xml")}
      ${names.map((_, id) => link(String(id), "worksheet", `sheets/${id}.xml`)).join("")}
    </Relationships>`,
    "xl/styles.xml": STYLES,
    "xl/strings.xml": `<x:sst>${strings}</x:sst>`,
    ...Object.fromEntries(
      names.map((name, id) => [`xl/sheets/${id}.xml`, `<worksheet>${sheets[name]}</worksheet>`]),
    ),
  };
  const files = Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]);
  return Buffer.from(zipSync(Object.fromEntries(files)));
}

test.each([
  ["deputyId", number(7, 3), "007"],
  ["deputyId", number(7, 6), "E-0007"],
  ["deputyId", number(12345, 5), "12345"],
  ["name", number(1, 7), "24:00:00"],
  ["name", number(93_690 / 86_400, 8), "26:01:30"],
  ["capacity", number(7, 3), 7],
  ["capacity", "<c><f>0.1*30</f><v>3.0000000000000004</v></c>", 3],
  ["name", '<c t="str"><f>B1</f><v>A &amp; B_x000D_\nC</v></c>', "A & B\nC"],
  ["name", '<c t="str"><f>B1</f><v></v></c>', null],
  ["name", '<c s="1"/>', null],
  ["available", '<c t="b"><v>0</v></c>', false],
  ["available", '<c t="b"><v>1</v></c>', true],
  ["absences", number(46085, 1), [{ from: "2026-03-04", to: "2026-03-04" }]],
  ["absences", number(46085, 4), [{ from: "2026-03-04", to: "2026-03-04" }]],
  [
    "absences",
    '<c t="d"><v>2026-03-04T00:00:00Z</v></c>',
    [{ from: "2026-03-04", to: "2026-03-04" }],
  ],
])("%s reads the typed cell %s", async (field, cell, value) => {
  const file = workbook({ Staff: sheet(texts("id", field), row(text("a"), cell)) });
  expect(await clerksIn(file)).toEqual([{ id: "a", [field]: value }]);
});

test("times of day, and dates that count from 1904", async () => {
  const header = texts("id", "shift days", "shift start", "shift end", "absences");
  const cells = row(
    text("a"),
    text("Mon"),
    number(0.354166666666667, 2),
    number(1, 2),
    number(44623, 1),
  );
  const file = workbook(
    { Staff: sheet(header, cells, row(text("b"), text("Mon"), number(0.25, 8), number(1, 8))) },
    { settings: '<workbookPr date1904="1"/>' },
  );
  expect(await clerksIn(file)).toMatchObject([
    { shifts: [{ from: "08:30", to: "00:00" }], absences: [{ from: "2026-03-04" }] },
    { shifts: [{ from: "06:00", to: "00:00" }] },
  ]);
});

test("shared strings are joined from their runs, without phonetic guides", async () => {
  const strings = `<x:si><x:t>a</x:t></x:si>
    <x:si><x:r><x:t>Ann </x:t></x:r><x:r><x:t>Ek</x:t></x:r><x:rPh><x:t>an</x:t></x:rPh></x:si>`;
  const cells = row('<c t="s"><v>0</v></c>', '<c t="s"><v>1</v></c>');
  const file = workbook({ Staff: sheet(texts("id", "name"), cells) }, { strings });
  expect(await clerksIn(file)).toEqual([{ id: "a", name: "Ann Ek" }]);
});

test("cells keep their addresses, below a title and across gaps", async () => {
  const at = (address: string, cell: string) => cell.replace("<c", `<c r="${address}"`);
  const rows = [
    texts("Staff list"),
    `<row r="4">${at("B4", text("id"))}${at("AB4", text("name"))}${text("capacity")}</row>`,
    `<row r="9">${at("B9", text("a"))}${at("AB9", '<c t="e"><v>#N/A</v></c>')}<c><f>1+1</f></c></row>`,
  ];
  expect((await read(workbook({ Staff: sheet(...rows) }))).faults).toMatchObject([
    { row: 9, column: "name", value: "#N/A" },
    {
      row: 9,
      column: "capacity",
      message: expect.stringContaining("an error in place of a value"),
    },
  ]);
});

test("a cell merged down holds for each of its rows", async () => {
  const rows = sheet(texts("id", "team"), texts("a", "sales"), texts("b"), texts("c"));
  const file = workbook({ Staff: `${rows}<mergeCells><mergeCell ref="B2:B3"/></mergeCells>` });
  expect((await clerksIn(file)).map((it) => it.departments)).toEqual([["sales"], ["sales"], null]);
});

describe("of several sheets", () => {
  const roster = (id: string) => sheet(texts("id"), texts(id));

  test("the one visible sheet that fits is read", async () => {
    const file = workbook({
      Notes: sheet(texts("Read me")),
      ".Old": roster("x"),
      Staff: roster("a"),
    });
    expect(await clerksIn(file)).toEqual([{ id: "a" }]);
  });

  test("two that fit need --sheet", async () => {
    const file = workbook({ North: roster("n"), South: roster("s") });
    await expect(read(file)).rejects.toThrow('"North", "South". Choose one with --sheet NAME.');
    await expect(read(file, { sheet: "East" })).rejects.toThrow('has no sheet "East"');
    expect(await clerksIn(file, { sheet: "south" })).toEqual([{ id: "s" }]);
  });
});

describe("a workbook's size", () => {
  /** Rewrites the unpacked size that the archive's index gives for its last part. */
  function declaring(size: number) {
    const file = workbook({ Staff: sheet(texts("id"), texts("a")) + " ".repeat(100_000) });
    file.writeUInt32LE(size, file.lastIndexOf("PK\x01\x02") + 24);
    return file;
  }

  test("is refused past the limit before anything is unpacked", async () => {
    await expect(read(declaring(101 * 2 ** 20))).rejects.toThrow(
      "unpacks past the limit of 100 MiB",
    );
  });

  test("is not taken on trust", async () => {
    await expect(read(declaring(1000))).rejects.toThrow(
      /not a sound xlsx workbook \(too many bytes/,
    );
  });
});

test.each([
  ["cut short", workbook({ Staff: sheet(texts("id")) }).subarray(0, 300)],
  ["with broken XML", workbook({ Staff: "<sheetData>" })],
  ["of another program", zipSync({ "content.xml": strToU8("<a/>") })],
])("an archive %s is refused", async (_, file) => {
  await expect(read(file)).rejects.toThrow("not a sound xlsx workbook");
});
