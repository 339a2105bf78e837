// The strategies to compare, as the command line gives them.
import { statSync } from "node:fs";
import path from "node:path";
import { excerpt, FileError } from "../tabular/faults";
import { decode } from "../tabular/formats/decode";
import { isRecord } from "../tabular/formats/json";
import { readSource } from "../tabular/source";
import { messageOf, StartupError } from "../model/errors";
import { strategies } from "../routing/families";
import type { StrategyChoice } from "../routing/plan/plan-context";
import { checkSize, outlineOf } from "../routing/policies/outline";
import { type Choice, InputError, type Kit, LimitError } from "../kit";
import { short } from "./format";

const LABEL_LENGTH = 40;

/** Stands for each stored task's own strategy. No strategy's name can have a hyphen. */
export const AS_ROUTED = "as-routed";

export interface ComparedStrategy {
  /** Short, and unlike that of any other strategy. */
  readonly label: string;
  /** Null routes each task by the strategy that is stored with it. */
  readonly input: StrategyChoice | null;
}

/** Each text is JSON, a file of JSON, or the name of a strategy that needs no parameters. */
export async function readComparedStrategies(
  texts: readonly string[],
  kit: Kit,
): Promise<ComparedStrategy[]> {
  const compared: ComparedStrategy[] = [];
  for (const text of texts) {
    const { label, input } = await readComparedStrategy(text, kit).catch((error: unknown) => {
      const isFault = [SyntaxError, FileError, InputError, LimitError].some(
        (it) => error instanceof it,
      );
      if (!isFault) throw error;
      const lead = error instanceof SyntaxError ? "It is not valid JSON: " : "";
      throw new StartupError(`In --strategy ${excerpt(text)}:\n${lead}${messageOf(error)}`);
    });
    const name = short(label, LABEL_LENGTH);
    let unique = name;
    for (let n = 2; compared.some((it) => it.label === unique); n++) unique = `${name} #${n}`;
    compared.push({ label: unique, input });
  }
  return compared;
}

async function readComparedStrategy(text: string, kit: Kit): Promise<ComparedStrategy> {
  if (text === AS_ROUTED) return { label: text, input: null };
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
