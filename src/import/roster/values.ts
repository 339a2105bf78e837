import type { Attribute, Intake } from "../../model/clerks/clerk";
import { CellError, excerpt } from "../../tabular/faults";
import { findUnit } from "../../tabular/cells/durations";
import { findBoolean, isNumber, readInteger } from "../../tabular/cells/numbers";
import { isPlaceholder, readItems, readText, writePart } from "../../tabular/cells/text";

/** The largest comes first, so that an hour is written `1h` and not `60m`. */
const UNITS = [
  { letter: "d", seconds: 86_400 },
  { letter: "h", seconds: 3600 },
  { letter: "m", seconds: 60 },
];

/** A cell of a matrix: a level, 1 for a tick, or 0 for "no". */
export function readLevel(text: string): number {
  if (isNumber(text)) return readInteger(text);
  if (isPlaceholder(text)) return 0;
  const isTicked = /^[x✓✔☑✅]\ufe0f?$/iu.test(text) || findBoolean(text);
  if (isTicked !== undefined) return Number(isTicked);
  throw new CellError(
    `${excerpt(text)} is not a level, an x or a dash. Say what such words stand for, as in --values "skills=basic:1,expert:3".`,
  );
}

/** `vat:3|tax`. `levelField` is what the input calls the number: `level` or `minLevel`. */
export function readSkills(text: string, levelField: string): object[] {
  return readItems(text).map((parts) => {
    const level = parts.length > 1 ? parts.pop() : undefined;
    const name = readText(parts.join(":"));
    if (level === undefined) return { name };
    if (/\d/.test(level)) return { name, [levelField]: readInteger(level) };
    throw new CellError(
      `The skill ${excerpt(name)} needs a number after its colon, as in vat:3. Put a name that has a colon in double quotes.`,
    );
  });
}

/** `site:Oslo|tier:gold`. */
export function readAttributes(text: string): Attribute[] {
  return readItems(text).map(([name = "", ...value]) => {
    if (value.length > 0) return { name: readText(name), value: readText(value.join(":")) };
    throw new CellError(
      `${excerpt(name.trim())} is not name:value. To store a column as one attribute, use --map attributes.NAME=COLUMN.`,
    );
  });
}

/** A skill or an attribute. */
export function writePair(name: string, value: string | number): string {
  return `${writePart(name)}:${writePart(String(value))}`;
}

/** `5/1h`, `5/90s` or `5 per hour`. */
export function readIntake(text: string): Intake {
  const [, tasks, amount, unitText = ""] = /^(\d+)\s*(?:\/|per)\s*(\d*)\s*(\w+)$/i.exec(text) ?? [];
  const unit = findUnit(unitText);
  if (unit) return { tasks: Number(tasks), perSeconds: Number(amount || 1) * unit.seconds };
  throw new CellError("Expected tasks per time in s, m, h or d, such as 5/1h or 5 per hour.");
}

export function writeIntake({ tasks, perSeconds }: Intake): string {
  const unit = UNITS.find(({ seconds }) => perSeconds % seconds === 0);
  return `${tasks}/${perSeconds / (unit?.seconds ?? 1)}${unit?.letter ?? "s"}`;
}
