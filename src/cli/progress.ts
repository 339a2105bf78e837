const ROWS_PER_UPDATE = 2000;
const CLEAR_LINE = "\r\x1b[K";

/** One line on a terminal that tells how far a long import has come. A short one shows none. */
export class Progress {
  private isShown = false;

  constructor(private readonly output: { isTTY?: boolean; write(text: string): unknown }) {}

  /** Without a total, the file is still being read. */
  rows(done: number, total?: number): void {
    if (done % ROWS_PER_UPDATE !== 0) return;
    const row = `row ${done.toLocaleString("en")}`;
    this.show(total ? `Checking ${row} of ${total.toLocaleString("en")}` : `Reading ${row}`);
  }

  saving(records: number): void {
    if (this.isShown) this.show(`Applying ${records.toLocaleString("en")} rows`);
  }

  clear(): void {
    if (this.isShown) this.output.write(CLEAR_LINE);
  }

  private show(text: string): void {
    if (!this.output.isTTY) return;
    this.isShown = true;
    this.output.write(`${CLEAR_LINE}${text}…`);
  }
}
