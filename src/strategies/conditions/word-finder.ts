import { nameKey } from "../../routing/plugin-api";

const WORD_START = /^[\p{L}\p{N}\p{M}]/u;
const WORD_END = /[\p{L}\p{N}\p{M}]$/u;
/** The signs that make "c++" and "c#" other words than "c". */
const SUFFIX = /^(\+\+|#(?![\p{L}\p{N}]))/u;
const UNSPACED_SCRIPT =
  /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

const segmenter = new Intl.Segmenter("und", { granularity: "word" });

/** Gives a function that says whether `original` has a word or phrase, whole and in any case. */
export function wordFinder(original: string): (word: string) => boolean {
  const text = fold(original);
  let dictionaryBreaks: ReadonlySet<number> | undefined;

  function isBoundary(at: number): boolean {
    // Two code units hold any one character.
    const [before, after] = [text.slice(Math.max(0, at - 2), at), text.slice(at, at + 2)];
    if (!WORD_END.test(before) || !WORD_START.test(after)) return true;
    // Between two letters, only a dictionary can tell, and only in scripts without spaces.
    if (!UNSPACED_SCRIPT.test(before + after)) return false;
    dictionaryBreaks ??= new Set(Array.from(segmenter.segment(text), ({ index }) => index));
    return dictionaryBreaks.has(at);
  }

  return (given) => {
    const word = fold(given);
    if (word === "") return false;
    for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
      const end = at + word.length;
      if (isBoundary(at) && isBoundary(end) && !SUFFIX.test(text.slice(end, end + 3))) return true;
    }
    return false;
  };
}

function fold(text: string): string {
  // An emoji's selector counts as part of a word, and "™" would be spelt out as letters.
  const plain = text.replace(/\p{Variation_Selector}|\u00ad/gu, "").replace(/[™℠]/g, " ");
  return (
    nameKey(plain)
      .replaceAll("’", "'")
      .replace(/\s+/g, " ")
      // Normalising splits the Thai and Lao vowel "am", which the dictionary knows only whole.
      .replaceAll("\u0e4d\u0e32", "\u0e33")
      .replaceAll("\u0ecd\u0eb2", "\u0eb3")
  );
}
