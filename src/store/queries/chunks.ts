/** Rows or keys in one statement. Both databases limit a statement's parameters. */
const CHUNK = 500;

/** `items` in pieces that one statement can take. */
export function* chunksOf<Item>(items: readonly Item[], size: number = CHUNK): Generator<Item[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}

/** Runs a statement for each chunk of `items`, one after the other, and joins their rows. */
export async function inChunks<Item, Row>(
  items: readonly Item[],
  run: (chunk: Item[]) => Promise<Row[]>,
): Promise<Row[]> {
  const rows: Row[] = [];
  for (const chunk of chunksOf(items)) for (const row of await run(chunk)) rows.push(row);
  return rows;
}
