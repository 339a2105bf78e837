import { readFileSync } from "node:fs";
import path from "node:path";
import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import { strToU8, zipSync } from "fflate";
import iconv from "iconv-lite";

/** A file of `samples` as it is, and as Windows and spreadsheets save it. */
export function savedForms(name: string): Record<string, Uint8Array> {
  const text = readFileSync(path.join(__dirname, "samples", name), "utf8");
  const windows = text.replaceAll("\n", "\r\n");
  const forms = {
    "as it is": Buffer.from(text),
    "UTF-8 with a mark": Buffer.from(`\uFEFF${windows}`),
    "Windows-1252": iconv.encode(windows, "windows-1252"),
    "UTF-16": iconv.encode(windows, "utf-16"),
  };
  if (name.endsWith(".json")) return forms;
  const rows: string[][] = parse(text, { delimiter: /[,;\t]/.exec(text)[0] });
  const local = rows.map((row) => row.map((cell) => cell.replace(/^(\d+)\.(\d+)$/, "$1,$2")));
  const titled = [["Export of 2 March"], [], ...rows, rows[0].map(() => "")];
  return {
    ...forms,
    "semicolons and decimal commas": Buffer.from(stringify(local, { delimiter: ";" })),
    "Unicode text": iconv.encode(stringify(rows, { delimiter: "\t" }), "utf-16"),
    "quotes and a title": Buffer.from(stringify(titled, { quoted: true })),
    workbook: workbookOf(rows),
  };
}

/** Numbers are stored as numbers, as a spreadsheet would. */
function workbookOf(rows: string[][]) {
  const cell = (text: string) =>
    /^(0|[1-9]\d*)(\.\d+)?$/.test(text)
      ? `<c><v>${text}</v></c>`
      : `<c t="inlineStr"><is><t>${text.replaceAll("&", "&amp;")}</t></is></c>`;
  const sheet = rows.map((row) => `<row>${row.map(cell).join("")}</row>`).join("");
  return zipSync({
    "xl/workbook.xml": strToU8('<workbook><sheet name="Export" r:id="1"/></workbook>'),
    "xl/_rels/workbook.xml.rels": strToU8('<r><Relationship Id="1" Target="sheet.xml"/></r>'),
    "xl/sheet.xml": strToU8(`<sheetData>${sheet}</sheetData>`),
  });
}
