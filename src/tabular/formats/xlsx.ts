import { posix } from "node:path";
import { messageOf } from "../../model/errors";
import { nameKey, quote } from "../../model/text/names";
import { FileError } from "../faults";
import { type Table, tableOf, type TableOptions } from "../table";
import { Archive } from "./xlsx-archive";
import { EPOCH_1900 } from "../cells/dates";
import { EPOCH_1904, readStyles } from "./xlsx-numbers";
import { readSharedStrings, readSheet, type Shared } from "./xlsx-sheet";

interface Sheet {
  readonly name: string;
  readonly part: string;
  readonly hidden: boolean;
}

/** Reads the sheet called `wanted`, or else the one visible sheet that has a fitting header. */
export async function readXlsx(
  bytes: Buffer,
  wanted: string | undefined,
  options: TableOptions,
): Promise<Table> {
  const tables = new Map<string, Table>();
  try {
    const zip = await Archive.open(bytes);
    const { sheets, shared } = await readWorkbook(zip);
    for (const { name, part } of candidates(sheets, wanted)) {
      tables.set(name, tableOf(await readSheet(zip, part, shared, options.onRow), "xlsx", options));
    }
  } catch (error) {
    if (error instanceof FileError) throw error;
    throw new FileError(
      `The file is not a sound xlsx workbook (${messageOf(error)}). Save it again as xlsx or CSV.`,
    );
  }
  const possible = [...tables].filter(([, { header }]) => options.score(header) > 0);
  const plain = possible.filter(([, { header }]) => options.isPlainHeader(header));
  const fitting = plain.length > 0 ? plain : possible;
  if (fitting.length > 1) {
    const names = fitting.map(([name]) => quote(name)).join(", ");
    throw new FileError(`Several sheets could be meant: ${names}. Choose one with --sheet NAME.`);
  }
  const table = fitting[0]?.[1] ?? [...tables.values()].find(({ header }) => header.length > 0);
  return table ?? tableOf([], "xlsx", options);
}

function candidates(sheets: readonly Sheet[], wanted: string | undefined): Sheet[] {
  if (wanted === undefined) return sheets.filter(({ hidden }) => !hidden);
  const sheet = sheets.find(({ name }) => nameKey(name) === nameKey(wanted));
  if (sheet) return [sheet];
  const names = sheets.map(({ name }) => quote(name)).join(", ");
  throw new FileError(`The workbook has no sheet ${quote(wanted)}. It has: ${names}.`);
}

async function readWorkbook(zip: Archive): Promise<{ sheets: Sheet[]; shared: Shared }> {
  const workbook = await zip.elements("xl/workbook.xml");
  const links = (await zip.elements("xl/_rels/workbook.xml.rels"))("Relationship");
  const parts = links.map(({ Id, Type = "", Target = "" }) => ({
    id: Id,
    type: posix.basename(Type),
    path: posix.resolve("/xl", Target).slice(1),
  }));
  const pathsById = new Map(parts.map(({ id, path }) => [id, path]));
  const sheets = workbook("sheet").map(({ name = "", state = "visible", ...rest }): Sheet => {
    const id = Object.entries(rest).find(([key]) => key.endsWith(":id"))?.[1];
    return { name, part: pathsById.get(id) ?? name, hidden: state !== "visible" };
  });

  const is1904 = workbook("workbookPr").some(({ date1904 }) => date1904?.match(/^(1|true)$/));
  const strings = parts.find(({ type }) => type === "sharedStrings");
  const styles = parts.find(({ type }) => type === "styles");
  const shared = {
    strings: strings ? await readSharedStrings(zip, strings.path) : [],
    styles: styles ? await readStyles(zip, styles.path, is1904 ? EPOCH_1904 : EPOCH_1900) : [],
  };
  return { sheets, shared };
}
