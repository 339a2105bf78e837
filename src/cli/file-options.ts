// The options that `import` and `simulate` share.
import { type Command, InvalidArgumentError, Option } from "commander";
import type { Mapping } from "../import/records/options";

const UNITS = ["milliseconds", "seconds", "minutes", "hours", "days"];

/** Adds the options that say how to read a file. `scope` ends the help of those that name a field. */
export function addFileOptions(command: Command, scope: string = ""): Command {
  const choice = (flags: string, description: string, choices: string[]): Option =>
    new Option(flags, description).choices(choices);
  return command
    .option(
      "--map <field=column>",
      `read a field from this column, or from several as in #3-#5${scope}; may be repeated`,
      pairs('FIELD=COLUMN, such as "id=Badge no"'),
    )
    .option(
      "--values <field=word:value,...>",
      `what the words in a field's column stand for${scope}; may be repeated`,
      pairs('FIELD=WORD:VALUE, such as "priority=high:2,low:0"'),
    )
    .option("--list-separator <text>", "what separates the items of a list, beside |", separator)
    .addOption(
      choice("--date-order <order>", "how to read a date such as 03/04/26", ["dmy", "mdy", "ymd"]),
    )
    .option(
      "--date-format <format>",
      "the form of other dates, such as yyMMdd or excel",
      dateFormat,
    )
    .addOption(choice("--decimal-mark <mark>", "how to read a number such as 1.200", [".", ","]))
    .addOption(choice("--duration-unit <unit>", "for durations whose header names no unit", UNITS))
    .option("--encoding <name>", "for text that is not Unicode or Windows-1252");
}

function pairs(expected: string): (text: string, earlier?: readonly Mapping[]) => Mapping[] {
  return (text, earlier = []) => {
    const [, field, value = ""] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
    if (field) return [...earlier, [field, value]];
    throw new InvalidArgumentError(`Expected ${expected}.`);
  };
}

function separator(text: string): string {
  if (/^[^:"]+$/.test(text)) return text;
  throw new InvalidArgumentError('Expected a mark such as "," or ";", but no colon or quote.');
}

/** Takes `YYYY` and `DD` too, as many programs spell them. */
function dateFormat(text: string): string {
  const format = text.replace(/'[^']*'|[YD]/g, (it) => (it.length > 1 ? it : it.toLowerCase()));
  const isWhole = [/y/, /[ML]/, /d/].every((part) => part.test(format)) && !format.includes("%");
  if (text === "excel" || isWhole) return format;
  throw new InvalidArgumentError(
    'Expected y for the year, M for the month and d for the day, as in yyMMdd or "dd.MM.yyyy HH.mm".',
  );
}
