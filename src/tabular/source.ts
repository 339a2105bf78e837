import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { getSystemErrorMap } from "node:util";
import { messageOf } from "../model/errors";
import { quote } from "../model/text/names";
import { FileError } from "./faults";

const MAX_MIB = 100;

/** The most that a file may hold, or a workbook unpack to. */
export const MAX_BYTES = MAX_MIB * 2 ** 20;

/** `excess` is the start of a sentence, such as "The file is". */
export function tooLarge(excess: string): FileError {
  return new FileError(`${excess} past the limit of ${MAX_MIB} MiB. Split it into several files.`);
}

/** The bytes of a file, or of standard input for `-`. */
export async function readSource(file: string): Promise<Buffer> {
  try {
    if (file === "-") return await collect(process.stdin);
    if ((await stat(file)).size > MAX_BYTES) throw tooLarge("The file is");
    return await collect(createReadStream(file));
  } catch (error) {
    if (error instanceof FileError) throw error;
    throw new FileError(`Cannot read ${quote(file)}: ${reasonOf(error)}.`);
  }
}

/** Counts as it goes, because a pipe has no size to ask for. */
async function collect(stream: AsyncIterable<Buffer>): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > MAX_BYTES) throw tooLarge("The file is");
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The system's words for why a file cannot be used. */
export function reasonOf(error: unknown): string {
  const errno = typeof error === "object" && error && "errno" in error ? Number(error.errno) : 0;
  return getSystemErrorMap().get(errno)?.[1] ?? messageOf(error);
}
