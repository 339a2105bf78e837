// The strategies to compare, as the command line gives them.
import { statSync } from "node:fs";
import path from "node:path";
import { excerpt, FileError } from "../import/faults";
import { decode } from "../import/formats/decode";
import { isRecord } from "../import/formats/json";
import { readSource } from "../import/formats/source";
import { messageOf, StartupError } from "../model/errors";
import { strategies, type StrategyChoice } from "../routing/families";
import { checkSize, outlineOf } from "../routing/plan/outline";
import { type Choice, InputError, type Kit, LimitError } from "../kit";

const LABEL_LENGTH = 40;

export interface Contender {
  /** Short, and unlike that of any other contender. */
  readonly label: string;
  readonly input: StrategyChoice;
}

/** Each text is JSON, a file of JSON, or the name of a strategy that needs no parameters. */
export async function readContenders(texts: readonly string[], kit: Kit): Promise<Contender[]> {
  const contenders: Contender[] = [];
  for (const text of texts) {
    const { label, input } = await readContender(text, kit).catch((error: unknown) => {
      const isFault = [SyntaxError, FileError, InputError, LimitError].some(
        (it) => error instanceof it,
      );
      if (!isFault) throw error;
      const lead = error instanceof SyntaxError ? "It is not valid JSON: " : "";
      throw new StartupError(`In --strategy ${excerpt(text)}:\n${lead}${messageOf(error)}`);
    });
    const letters = [...label.replace(/[\p{Cc}\s]+/gu, " ")];
    const short = letters.slice(0, LABEL_LENGTH).join("") + (letters[LABEL_LENGTH] ? "…" : "");
    let unique = short;
    for (let n = 2; contenders.some((it) => it.label === unique); n++) unique = `${short} #${n}`;
    contenders.push({ label: unique, input });
  }
  return contenders;
}

async function readContender(text: string, kit: Kit): Promise<Contender> {
  const isName = /^\w+$/.test(text) && !statSync(text, { throwIfNoEntry: false })?.isFile();
  const isFile = !isName && !/^\s*[{[]/.test(text);
  const raw: unknown = isName
    ? { [text]: {} }
    : JSON.parse(isFile ? decode(await readSource(text)).text : text);
  const input = kit.check(strategies.Input, raw);
  const outline = outlineOf(input);
  checkSize(outline.depth, outline.strategies, []);
  return { label: isFile && text !== "-" ? path.parse(text).name : labelOf(input, raw), input };
}

/** The branch with what was given for it, as in `department (billing, roundRobin)`. */
function labelOf(choice: Choice, raw: unknown): string {
  const given = choice.path.reduce<unknown>(
    (value, step) => (typeof value === "object" && value ? Reflect.get(value, step) : undefined),
    raw,
  );
  const scalars = Object.entries(isRecord(given) ? given : {}).flatMap(([name, value]) => {
    if (typeof value === "boolean") return value ? name : `no ${name}`;
    if (typeof value === "number") return `${name} ${value}`;
    return [value].flat().filter((it) => typeof it === "string");
  });
  const details = [...scalars, ...choice.nested.map((it) => labelOf(it, raw))];
  return details.length > 0 ? `${choice.name} (${details.join(", ")})` : choice.name;
}
