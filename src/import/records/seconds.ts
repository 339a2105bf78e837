// Columns that hold a length of time.
import {
  findUnit,
  readDuration,
  SECONDS,
  type Unit,
  unitInHeader,
} from "../../tabular/cells/durations";
import { excerpt, UnclearCell } from "../../tabular/faults";
import { phrases } from "../columns/headers";
import type { CellContext } from "./kind";

const UNITS = phrases(
  ["", "in"],
  "ms seconds secs minutes mins h hours hrs days sekunden minuten stunden".split(" "),
);

/** Each name alone, and followed by a unit. */
export function withUnits(names: readonly string[]): string[] {
  return phrases(names, ["", ...UNITS]);
}

const units = new WeakMap<CellContext, Unit>();

/** A bare number is in the unit of its header, or else of `--duration-unit`. */
export function readSeconds(text: string, context: CellContext): number {
  return readDuration(text, context, () => {
    const unit = units.get(context) ?? unitOf(context);
    units.set(context, unit);
    return unit;
  });
}

function unitOf(context: CellContext): Unit {
  const { header, isMapped, durationUnit = "" } = context;
  const unit = unitInHeader(header) ?? findUnit(durationUnit);
  if (!unit && !isMapped) {
    throw new UnclearCell(
      `The header ${excerpt(header)} names no unit. Add --duration-unit seconds, or minutes, hours or days.`,
    );
  }
  const remark = unit ? `in ${unit.name}` : "in seconds, unless --duration-unit says otherwise";
  if (!/^[a-z]\w*Seconds$/.test(header) || durationUnit) context.remark("unit", remark);
  return unit ?? SECONDS;
}
