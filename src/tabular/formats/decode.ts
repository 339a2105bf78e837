import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { quote } from "../../model/text/names";
import { FileError } from "../faults";

export interface Decoded {
  /** Without a byte-order mark, and with `\n` for every line end. */
  readonly text: string;
  /** Nothing in the file named its encoding, so Windows-1252 was taken. */
  readonly guessed: boolean;
}

/** The longer marks come first, because UTF-32's starts with UTF-16's. */
const MARKS = [
  ["fffe0000", "utf-32le"],
  ["0000feff", "utf-32be"],
  ["efbbbf", "utf-8"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
] as const;

const WAY_OUT = "Save the file as UTF-8, or name its encoding, as in --encoding windows-1251.";
const UNREADABLE = /\uFFFD/;
/** A character of UTF-8, in bytes read as Latin-1. */
const UTF8_CHARACTER =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
/** Western words have no four accented letters in a row. Other scripts have little else. */
const OTHER_SCRIPT = /([\x80-\x9f\xa1-\xff])(?!\1{3})[\x80-\x9f\xa1-\xff]{3}/;

/** Reads bytes as text. `encoding` holds for a file that has no byte-order mark. */
export function decode(bytes: Buffer, encoding?: string): Decoded {
  if (encoding !== undefined && !iconv.encodingExists(encoding)) {
    throw new FileError(`${quote(encoding)} is not a known encoding. ${WAY_OUT}`);
  }
  const start = bytes.toString("hex", 0, 4);
  const marked = MARKS.find(([mark]) => start.startsWith(mark))?.[1];
  const known = marked ?? encoding ?? unmarkedUnicode(bytes);
  const text = withPlainLineEnds(iconv.decode(bytes, known ?? "windows-1252"));
  if (!known) refuseOtherCodePages(withPlainLineEnds(bytes.toString("latin1")));
  // Valid UTF-8 may hold the replacement character itself.
  if (!isUtf8(bytes) && !marked?.match(/16|32/)) {
    refuse(text, UNREADABLE, `is not ${known ?? "UTF-8 or Windows-1252"}`);
  }
  return { text, guessed: !known };
}

/** UTF-16 shows by the zero byte in each of the header's Latin letters. */
function unmarkedUnicode(bytes: Buffer): string | undefined {
  const start = bytes.subarray(0, 200);
  const zerosAt = (parity: number): number =>
    start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const surplus = zerosAt(1) - zerosAt(0);
  if (Math.abs(surplus) > start.length / 8) return surplus > 0 ? "utf-16le" : "utf-16be";
  return isUtf8(bytes) ? "utf-8" : undefined;
}

/** Nearly any bytes are valid Windows-1252, so what is unlikely in it has to be looked for. */
function refuseOtherCodePages(latin1: string): void {
  const strayBytes = latin1.replace(UTF8_CHARACTER, "");
  const utf8Bytes = latin1.length - strayBytes.length;
  if (utf8Bytes >= strayBytes.replace(/[^\x80-\xff]+/g, "").length) {
    refuse(strayBytes, /[\x80-\xff]/, "is not UTF-8, though other text in the file is");
  }
  refuse(latin1, OTHER_SCRIPT, "is not UTF-8, and does not look like Windows-1252");
}

function refuse(text: string, sign: RegExp, complaint: string): void {
  const index = text.search(sign);
  if (index < 0) return;
  const line = text.slice(0, index).split("\n").length;
  throw new FileError(`Line ${line} has text that ${complaint}. ${WAY_OUT}`);
}

function withPlainLineEnds(text: string): string {
  return text.replace(/\r\r?\n|\r/g, "\n");
}
