import type { ReactNode } from "react";
import { formatName, formatNumber } from "../ui/format";
import type { Parameter, Shape } from "./catalog";

/** Better words for parameters whose names only read well in code. */
const LABELS = new Map([
  ["where", "Filters"],
  ["pick", "Tie-break"],
  ["in", "One of"],
  ["by", "Choose by"],
]);

const NOUNS = new Map([
  ["StrategyInput", "strategy"],
  ["ClerkFilter", "filter"],
  ["ClerkPicker", "tie-break"],
  ["TaskCondition", "condition"],
  ["RuleInput", "case"],
  ["SkillNeedInput", "skill"],
]);

export function labelOf({ name }: Parameter): string {
  return LABELS.get(name) ?? formatName(name);
}

/** What to call one value of this shape. */
export function nounOf(shape: Shape): string {
  return ("name" in shape && NOUNS.get(shape.name)) || "item";
}

/** A description from the schema, in which backticks mark names. */
export function Described({ text }: { text: string }): ReactNode {
  return text.split("`").map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part));
}

/** A parameter's description and bounds. */
export function hintOf({ description, min, max }: Parameter): ReactNode {
  const [least, most] = [min, max].map((it) => (it == null ? undefined : formatNumber(it)));
  const isSaid = [least, most].every((it) => it === undefined || description.includes(it));
  let bounds = "";
  if (least && most) bounds = `From ${least} to ${most}.`;
  else if (least ?? most) bounds = least ? `At least ${least}.` : `At most ${most}.`;
  const text = isSaid && least && most ? description : `${description} ${bounds}`.trim();
  return text && <Described text={text} />;
}
