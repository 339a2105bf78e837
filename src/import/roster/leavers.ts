// What HR and directory exports say about people who have left, or are away for long.
import { groupBy } from "../../model/group-by";
import { readDate } from "../../tabular/cells/dates";
import { type DateOrder, fixedHints } from "../../tabular/cells/hints";
import { findBoolean, readBoolean } from "../../tabular/cells/numbers";
import { isPlaceholder, wordKey } from "../../tabular/cells/text";
import { withoutTime } from "../../tabular/cells/times";
import { excerpt, some, UnclearCell } from "../../tabular/faults";
import { attempt } from "../columns/column-reader";
import { phrases } from "../columns/headers";
import type { Assembler, CellContext, Field, FileContext } from "../records/kind";
import { wordReader } from "../records/words";

const AWAY =
  /\b(not|inactive|terminated|suspended|resigned|retired|left|leaver?|former|dismissed|deceased|disabled|deactivated|deleted|deprovisioned|archived|locked|separated|withdrawn|furlough(ed)?|laid off|offboarded|future|inaktiv|ausgetreten|ausgeschieden|gesperrt|nicht|inacti(f|v[oa])|inativ[oa]|sortie?|suspendue?|suspendid[oa]|baja|desligad[oa]|demitid[oa]|afastad[oa]|non?|nao)\b/;
const AT_WORK = /^(active|employed|current|enabled|working|aktiv|actif|activ[oa]|ativ[oa])\b/;
/** Databases write a day such as 1900-01-01 for none. */
const EARLIEST_DAY = "1970-01-02";

/** Fields that are not stored. Each is read as whether the clerk is at work, or as nothing. */
export function leaverFields(today: () => string): Field[] {
  return [
    {
      name: "status",
      guesses: [
        ...phrases(["employment", "employee", "worker", "staff", "user", "account"], ["status"]),
        ...["statut", "estado", "situação", "situación"],
      ],
      isLenient: true,
      parse: wordReader({ field: "status", find: atWork, expected: "yes or no", example: "yes" }),
    },
    awayField("deleted", ["deleted", "terminated", "archived", "deactivated", "inactive"]),
    awayField("suspended", ["suspended", "disabled", "locked"]),
    {
      name: "leavingDate",
      guesses: [
        ...phrases(["termination", "term", "exit", "separation", "employment end"], ["date"]),
        ...phrases(["date of"], ["termination", "leaving", "exit"]),
        ...["date left", "last working day", "last day", "last day worked", "austritt"],
        ...["austrittsdatum", "date de sortie", "date de départ", "fecha de baja"],
        ...["data de desligamento", "data de demissão", "data de saída"],
      ],
      isLenient: true,
      hasDates: true,
      parse: (text, context) => (hasLeft(text, context, today()) ? false : null),
    },
  ];
}

/** A column in which "yes" means that the clerk is away. */
function awayField(name: string, words: readonly string[]): Field {
  const guesses = phrases(["", "is"], words);
  return { name, guesses, isLenient: true, parse: (text) => !readBoolean(text) };
}

/** Wraps an assembler, so that a clerk is unavailable if any of those fields says so. */
export function withLeavers(inner: Assembler, file: FileContext): Assembler {
  const leavers: { id: string; reason: string }[] = [];
  return {
    joinsRows: inner.joinsRows,
    assemble(rows) {
      const assembled = inner.assemble(rows);
      if (!assembled) return undefined;
      const { row } = assembled;
      const { status, deleted, suspended, leavingDate, ...draft } = assembled.draft;
      const said = Object.entries({ status, deleted, suspended, leavingDate });
      const [field] = said.find(([, isAtWork]) => isAtWork === false) ?? [];
      if (field) {
        const value = field === "leavingDate" ? "has passed" : `is ${excerpt(row.text(field))}`;
        const reason = `${excerpt(file.header(field) ?? field)} ${value}`;
        leavers.push({ id: String(draft.id), reason });
        draft.available = false;
      } else if (said.some(([, isAtWork]) => isAtWork === true)) {
        draft.available ??= true;
      }
      return { draft, row };
    },
    finish() {
      inner.finish();
      for (const [reason, group] of groupBy(leavers, (it) => it.reason)) {
        file.addNote(`Unavailable, because ${reason}: ${some(group, ({ id }) => excerpt(id))}.`);
      }
    },
  };
}

/** Numbers are a system's own codes, in which 1 may mean anything. */
function atWork(text: string): boolean | undefined {
  const words = wordKey(text).replaceAll("_", " ");
  if (AWAY.test(words)) return false;
  return AT_WORK.test(words) || (/\d/.test(words) ? undefined : findBoolean(words));
}

/** The leaving date is the last day at work. */
function hasLeft(text: string, context: CellContext, today: string): boolean {
  if (isPlaceholder(text)) return false;
  const isPast = (day: string): boolean => EARLIEST_DAY <= day && day < today;
  const day = attempt(() => readDate(withoutTime(text), context));
  if (typeof day === "string") return isPast(day);
  if (!(day instanceof UnclearCell)) throw day;
  // Which of day and month comes first seldom matters to a date of years ago.
  const isPastAs = (order: DateOrder): boolean =>
    isPast(readDate(withoutTime(text), fixedHints(order)));
  if (isPastAs("dmy") !== isPastAs("mdy")) throw day;
  return isPastAs("dmy");
}
