import { SaxesParser } from "saxes";
import { type Entry, fromBufferPromise, type ZipFile } from "yauzl";
import { MAX_BYTES, tooLarge } from "../source";

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Is told of each XML element by its name without a prefix. */
export interface Visitor {
  readonly open?: (name: string, attributes: Attributes) => void;
  /** `text` is what an element without children holds. */
  readonly close?: (name: string, text: string) => void;
}

/** The zipped XML parts of a workbook. */
export class Archive {
  private unpacked = 0;

  private constructor(
    private readonly zip: ZipFile,
    private readonly entries: ReadonlyMap<string, Entry>,
  ) {}

  /** A size that the archive declares may be a lie, so yauzl stops a part that outgrows it. */
  static async open(bytes: Buffer): Promise<Archive> {
    const zip = await fromBufferPromise(bytes, { validateEntrySizes: true });
    const entries = new Map<string, Entry>();
    let declared = 0;
    for await (const entry of zip.eachEntry()) {
      declared += entry.uncompressedSize;
      if (declared > MAX_BYTES) throw tooLarge("The workbook unpacks");
      entries.set(entry.fileName.toLowerCase(), entry);
    }
    return new Archive(zip, entries);
  }

  /** Streams a part through `visitor`. Throws if the workbook lacks it. */
  async visit(part: string, { open, close }: Visitor): Promise<void> {
    const entry = this.entries.get(part.toLowerCase());
    if (!entry) throw new Error(`it has no ${part}`);
    // Many sheets could name one part.
    this.unpacked += entry.uncompressedSize;
    if (this.unpacked > MAX_BYTES) throw tooLarge("The workbook unpacks");

    const parser = new SaxesParser();
    let text = "";
    parser.on("opentag", ({ name, attributes }) => {
      text = "";
      open?.(withoutPrefix(name), attributes);
    });
    parser.on("text", (more) => (text += more));
    parser.on("cdata", (more) => (text += more));
    parser.on("closetag", ({ name }) => close?.(withoutPrefix(name), text));
    const stream = await this.zip.openReadStreamPromise(entry);
    for await (const chunk of stream.setEncoding("utf8")) parser.write(String(chunk));
    parser.close();
  }

  /** The attributes of a small part's elements, by the elements' name. */
  async elements(part: string): Promise<(name: string) => Attributes[]> {
    const found: [string, Attributes][] = [];
    await this.visit(part, { open: (name, attributes) => found.push([name, attributes]) });
    return (wanted) => found.filter(([name]) => name === wanted).map(([, it]) => it);
  }
}

function withoutPrefix(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}
