import { Field, InputType } from "type-graphql";
import { nameKey } from "../../model/names";
import { IsName } from "../constraints";
import { conditions } from "../families";
import type { PlanContext } from "../plan-context";

@InputType("WordsCondition", { description: "Parameters of the `words` condition." })
class Params {
  @Field(() => [String], {
    nullable: true,
    description: "Words or phrases, of which the title must have one, if any are given.",
  })
  @IsName({ each: true })
  allow?: string[] | null;

  @Field(() => [String], {
    nullable: true,
    description: "Words or phrases, of which the title must have none.",
  })
  @IsName({ each: true })
  deny?: string[] | null;
}

@conditions.strategy({
  name: "words",
  description: "The task's title has a whole word of `allow` and none of `deny`, in any case.",
  params: Params,
})
export class WordsCondition {
  run({ allow, deny }: Params, { task }: PlanContext): boolean {
    const title = fold(task.title ?? "");
    const isInTitle = (word: string): boolean => hasWholeWord(title, fold(word));
    return (!allow?.length || allow.some(isInTitle)) && !deny?.some(isInTitle);
  }
}

const WORD_START = /^[\p{L}\p{N}\p{M}]/u;
const WORD_END = /[\p{L}\p{N}\p{M}]$/u;
/** The signs that make "c++" and "c#" other words than "c". */
const SUFFIX = /^(\+\+|#(?![\p{L}\p{N}]))/u;
const UNSPACED_SCRIPT =
  /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

const segmenter = new Intl.Segmenter("und", { granularity: "word" });

function fold(text: string): string {
  return nameKey(text).replace(/\s+/g, " ");
}

function hasWholeWord(text: string, word: string): boolean {
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    const end = at + word.length;
    const isSuffixed = SUFFIX.test(text.slice(end, end + 3));
    if (isBoundary(text, at) && isBoundary(text, end) && !isSuffixed) return true;
  }
  return false;
}

function isBoundary(text: string, at: number): boolean {
  // Two code units hold any one character.
  const [before, after] = [text.slice(Math.max(0, at - 2), at), text.slice(at, at + 2)];
  if (!WORD_END.test(before) || !WORD_START.test(after)) return true;
  // Between two letters, only a dictionary can tell, and only in scripts without spaces.
  return (
    UNSPACED_SCRIPT.test(before + after) && segmenter.segment(text).containing(at)?.index === at
  );
}
