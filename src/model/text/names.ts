import { closest, distance } from "fastest-levenshtein";

const PLAIN_ASCII = /^[ -~]*$/;

/** The form in which names compare: without regard to case, outer spaces or Unicode form. */
export function nameKey(name: string): string {
  if (PLAIN_ASCII.test(name)) return name.trim().toLowerCase();
  // Going through upper case folds pairs such as "ß" and "ss".
  const lower = name.normalize("NFKC").trim().toLowerCase().toUpperCase().toLowerCase();
  // Lower case gives "Σ" two forms, by what follows it, and leaves the Turkish "İ" a second dot.
  return lower.replaceAll("ς", "σ").replaceAll("i\u0307", "i").normalize("NFKC");
}

/** Keeps one item for each name: the last, in the place of the first. */
export function uniqueByName<T>(items: readonly T[], nameOf: (item: T) => string): T[] {
  return [...new Map(items.map((item) => [nameKey(nameOf(item)), item])).values()];
}

/** Quotes a user's text for a message, so that it cannot pass for part of the sentence. */
export function quote(text: string): string {
  return JSON.stringify(text);
}

/** ` Did you mean "billing"?` if one of `known` is a likely spelling of `name`, else nothing. */
export function didYouMean(name: string, known: readonly string[]): string {
  const key = nameKey(name);
  const keys = known.map(nameKey);
  const mostEdits = Math.ceil(key.length / 3);
  const ofLikeLength = keys.filter((it) => Math.abs(it.length - key.length) <= mostEdits);
  if (ofLikeLength.length === 0) return "";
  const best = closest(key, ofLikeLength);
  // A name of one character is one edit from every other.
  const isNear = distance(key, best) <= Math.min(mostEdits, key.length - 1);
  return isNear ? ` Did you mean ${quote(known[keys.indexOf(best)] ?? best)}?` : "";
}

/** Why some database could not store `text` unchanged, if that is so. */
export function faultInText(text: string): string | undefined {
  if (text.includes("\0")) return "Text must not contain the NUL character.";
  return text.isWellFormed() ? undefined : "Text must not contain a lone surrogate.";
}
