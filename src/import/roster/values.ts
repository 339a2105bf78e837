import type { Attribute, Intake } from "../../model/clerks/clerk";
import { CellError, excerpt } from "../../tabular/faults";
import { readInteger } from "../../tabular/cells/numbers";
import { readItems, readText, writePart } from "../../tabular/cells/text";

/** The largest comes first, so that an hour is written `1h` and not `60m`. */
const UNITS = [
  { letter: "d", seconds: 86_400, spelling: /^d(ays?)?$/i },
  { letter: "h", seconds: 3600, spelling: /^h(rs?|ours?)?$/i },
  { letter: "m", seconds: 60, spelling: /^m(in(ute)?s?)?$/i },
  { letter: "s", seconds: 1, spelling: /^s(ec(ond)?s?)?$/i },
];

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
  const unit = UNITS.find(({ spelling }) => spelling.test(unitText));
  if (unit) return { tasks: Number(tasks), perSeconds: Number(amount || 1) * unit.seconds };
  throw new CellError("Expected tasks per time in s, m, h or d, such as 5/1h or 5 per hour.");
}

export function writeIntake({ tasks, perSeconds }: Intake): string {
  const unit = UNITS.find(({ seconds }) => perSeconds % seconds === 0);
  return `${tasks}/${perSeconds / (unit?.seconds ?? 1)}${unit?.letter ?? "s"}`;
}
