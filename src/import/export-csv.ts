import { Readable } from "node:stream";
import { stringify } from "csv-stringify";
import { writeCell } from "../tabular/cells/text";
import type { Collection, Identified } from "./collections";
import { requireDatabase, withEngine } from "./database";

/** Every stored record as CSV that imports back unchanged. `bom` tells Excel that it is UTF-8. */
export async function exportCsv(
  collection: Collection<Identified>,
  { db, bom = false }: { readonly db: string; readonly bom?: boolean },
): Promise<Readable> {
  requireDatabase(db);
  const records = await withEngine(db, (engine) => collection.all(engine));
  const header = collection.header;
  function* rows(): Generator<readonly string[]> {
    yield header;
    for (const record of records) {
      const cells = collection.cells(record);
      yield header.map((field) => writeCell(cells[field] ?? ""));
    }
  }
  // Many spreadsheets split at semicolons too, which must not start a cell.
  return Readable.from(rows()).pipe(stringify({ bom, quoted_match: ";" }));
}
