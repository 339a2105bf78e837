/** Rows or keys in one statement. Both databases limit a statement's parameters. */
const CHUNK = 500;

/** Runs a statement for each chunk of `items`, one after the other, and joins their rows. */
export async function inChunks<Item, Row>(
  items: readonly Item[],
  run: (chunk: Item[]) => Promise<Row[]>,
): Promise<Row[]> {
  const rows: Row[] = [];
  for (let start = 0; start < items.length; start += CHUNK) {
    for (const row of await run(items.slice(start, start + CHUNK))) rows.push(row);
  }
  return rows;
}
