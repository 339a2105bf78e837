import { CellError, excerpt, option, some } from "../../tabular/faults";
import type { CellContext } from "./kind";

const MOST_WORDS = 20;

/** The words that a field knows, and how to ask for the meaning of others. */
export interface Vocabulary<T> {
  readonly field: string;
  readonly find: (text: string) => T | undefined;
  /** What `--values` must give for each word, and one such value. */
  readonly expected: string;
  readonly example: string;
}

/** Makes a parser whose one message for a column lists all the words that it does not know. */
export function wordReader<T>(
  vocabulary: Vocabulary<T>,
): (text: string, context: CellContext) => T {
  const { field, find, expected, example } = vocabulary;
  const messages = new WeakMap<CellContext, string>();
  function messageFor(context: CellContext): string {
    const unknown = context.texts().filter((it) => find(it) === undefined);
    const pairs = unknown.slice(0, MOST_WORDS).map((word) => `${word.slice(0, 60)}:${example}`);
    const flag = option("values", `${field}=${pairs.join(",")}`);
    return `These words are not known: ${some(unknown, excerpt, MOST_WORDS)}. Give ${expected} for each, as in ${flag}.`;
  }
  return (text, context) => {
    const value = find(text);
    if (value !== undefined) return value;
    const message = messages.get(context) ?? messageFor(context);
    messages.set(context, message);
    throw new CellError(message);
  };
}
