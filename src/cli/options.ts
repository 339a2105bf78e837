import { InvalidArgumentError, Option } from "commander";
import { DEFAULTS } from "../server/options";

/** `--db`, the same for every command that opens the database. */
export function dbOption(): Option {
  return new Option("--db <location>", "an SQLite file or a postgres:// URL")
    .env("ALLOT_DB")
    .default(DEFAULTS.db);
}

/** An option that may be repeated. Its variable, `ALLOT_` and its name, takes a list with commas. */
export function listOption(flags: string, description: string): Option {
  const option = new Option(flags, `${description}; may be repeated`);
  const variable = `ALLOT_${option.name().toUpperCase().replaceAll("-", "_")}`;
  return option.env(variable).argParser((text, earlier: string[] = []) => {
    const values = text === process.env[variable] ? text.split(",") : [text];
    return [...earlier, ...values.map((it) => it.trim()).filter(Boolean)];
  });
}

/** `--plugin`, the same for every command that knows strategies. */
export function pluginOption(): Option {
  return listOption("--plugin <module>", "add the strategies that this file or package exports");
}

/** Parses an option's value as a whole number within bounds. */
export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    const value = /^\d+$/.test(text) ? Number(text) : NaN;
    if (value >= min && value <= max) return value;
    throw new InvalidArgumentError(`Expected a whole number from ${min} to ${max}.`);
  };
}

/** The closing lines of a command's help, for `addHelpText("after", …)`. */
export function examples(...commands: string[]): string {
  const title = commands.length === 1 ? "Example:" : "Examples:";
  return ["", title, ...commands.map((command) => `  ${command}`)].join("\n");
}
