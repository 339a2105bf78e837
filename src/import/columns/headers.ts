// How headers compare, and how messages speak of them.
import { wordKey } from "../../tabular/cells/text";
import { excerpt, option } from "../../tabular/faults";

const RANGE = /^#(\d+)(?:\s*(?:-|\.\.)\s*#?(\d+))?$/;

/** The form in which headers compare. */
export function headerKey(text: string): string {
  return wordKey(text)
    .replace(/#\s*$/, "number")
    .replace(/\((ie)?s\)|[^\p{L}\p{N}]/gu, "")
    .replace(/ies$/, "y")
    .replace(/(?<=ss)es$|(?<!s|^pay)s$/, ""); // The French "Pays" is no plural of "Pay".
}

/** The key that "Skill 1" and "Skill 2" share, as do "Labels" and "Labels.1". */
export function seriesKey(text: string): string {
  return headerKey(text.replace(/[\s._#(]*\d+\)?$/, ""));
}

/** Every phrase that is a word of `firsts` and then one of `seconds`. */
export function phrases(firsts: readonly string[], seconds: readonly string[]): string[] {
  return firsts.flatMap((first) => seconds.map((second) => `${first} ${second}`));
}

/** The columns that `--map` means: by exact header, else by number, else by loose header. */
export function findColumns(header: readonly string[], wanted: string): number[] {
  if (wanted === "") return [];
  const where = (fits: (cell: string) => boolean): number[] =>
    header.flatMap((cell, column) => (fits(cell) ? [column] : []));
  const key = headerKey(wanted);
  const matches = [
    where((cell) => cell === wanted),
    numbered(wanted, header.length),
    where((cell) => key !== "" && headerKey(cell) === key),
  ];
  return matches.find((columns) => columns.length > 0) ?? [];
}

/** The columns of `#3`, `#3-#5` or `#3,#7`. None if any of them is past the last. */
function numbered(wanted: string, width: number): number[] {
  const columns: number[] = [];
  for (const range of wanted.split(",")) {
    const [, first, last = first] = RANGE.exec(range.trim()) ?? [];
    const [from, to] = [Number(first), Number(last)];
    if (!(from >= 1 && from <= to && to <= width)) return [];
    for (let number = from; number <= to; number++) columns.push(number - 1);
  }
  return columns;
}

export function ambiguous(
  target: string,
  columns: readonly number[],
  header: readonly string[],
): string {
  const names = columns.map((column) => header[column] ?? "");
  const [first = 0] = columns;
  const choice = new Set(names).size < names.length ? `#${first + 1}` : header[first];
  return `The columns ${names.map(excerpt).join(" and ")} could each give ${target}. Choose one, as in ${option("map", `${target}=${choice}`)}.`;
}

export function listed(header: readonly string[]): string {
  return `The columns are: ${header.filter(Boolean).slice(0, 50).map(excerpt).join(", ")}.`;
}
