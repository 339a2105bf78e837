import type { CellContext } from "../../import/records/kind";
import { wordReader } from "../../import/records/words";
import { isNumber, readInteger } from "../../tabular/cells/numbers";
import { isPlaceholder, wordKey } from "../../tabular/cells/text";
import { excerpt } from "../../tabular/faults";

/** One scale for the usual desks. A phrase comes before the words in it. */
const SCALE: readonly (readonly [RegExp, number])[] = [
  [/\b(very low|lowest|trivial|planning)\b/, -2],
  [/\b(very high|highest|urgent)\b/, 2],
  [/\b(low|minor)\b/, -1],
  [/\b(normal|medium|moderate|standard)\b/, 0],
  [/\bhigh\b/, 1],
  [/\bmajor\b/, 3],
  [/\bcritical\b/, 4],
  [/\b(blocker|immediate|emergency)\b/, 5],
];
/** In `P1` and `Sev 1`, the lowest number is the most urgent. */
const CODE = /^(?:p|prio|priority|s|sev|severity)[ -]?(\d)$/;
const NORMAL_CODE = 3;

const readWord = wordReader({
  field: "priority",
  find: (text) => (isNumber(text) ? 0 : findPriority(text)),
  expected: "a number (the highest goes first)",
  example: "0",
});

/** A number as the API takes it, or a word such as `High` or `3 - Moderate`. */
export function readPriority(text: string, context: CellContext): number {
  if (isNumber(text)) {
    // Many desks count the other way. Under the API's own name, its meaning is taken for granted.
    if (context.header !== "priority") context.remark("numbers", "the highest number goes first");
    return readInteger(text, context);
  }
  const priority = readWord(text, context);
  context.remark(wordKey(text), `${excerpt(text)} is ${priority}`);
  return priority;
}

/** Where a cell has both, the word counts: `1 - Critical` is one desk's first, `1 low` another's last. */
function findPriority(text: string): number | undefined {
  if (isPlaceholder(text)) return 0;
  const words = wordKey(text).replaceAll("_", " ");
  if (/\b(not|non)\b/.test(words)) return undefined;
  const code = CODE.exec(words)?.[1];
  return code ? NORMAL_CODE - Number(code) : SCALE.find(([word]) => word.test(words))?.[1];
}
