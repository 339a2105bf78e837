// V8 ends a process whose heap is full with a dump that no one can catch, so a command looks ahead.
import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { count, FileError } from "./faults";

const ROWS_PER_LOOK = 100;
const LARGE_HEAP = 100 * 2 ** 20;
/** Using records takes up to twice the heap that reading them did, and this much for each. */
const BYTES_PER_RECORD = 1024;

/** Gives an `onProgress` that refuses a file which would outgrow this process's heap. */
export function watchMemory(): (done: number, total?: number) => void {
  /** What was there before the rows, such as the stored roster. */
  let base: number | undefined;
  return (done, total = 0) => {
    if (done % ROWS_PER_LOOK !== 0) return;
    const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
    base ??= used;
    // Left alone, V8 lets the heap grow to several times what a large file needs before it collects.
    if (used > Math.min(LARGE_HEAP, limit / 8)) setFlagsFromString("--heap-growing-percent=30");
    if (base + 2 * (used - base) + total * BYTES_PER_RECORD < limit) return;
    const mib = Math.round(limit / 2 ** 20);
    throw new FileError(
      `The file is too large for Node's heap of ${count(mib)} MiB. Split it into several files, or raise the heap, as with NODE_OPTIONS=--max-old-space-size=${2 * mib}.`,
    );
  };
}
