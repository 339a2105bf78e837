import { InvalidArgumentError, Option } from "commander";

export const DEFAULT_DATABASE = "allot.db";

/** `--db`, the same for every command that opens the database. */
export function dbOption(): Option {
  return new Option("--db <location>", "an SQLite file or a postgres:// URL")
    .env("ALLOT_DB")
    .default(DEFAULT_DATABASE);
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
