// From the columns that match to the one way in which each field is read.
import { quote } from "../../model/text/names";
import { excerpt, FileError } from "../../tabular/faults";
import type { Field, Parts } from "../records/kind";
import type { Match } from "./columns";
import { ambiguous, listed, seriesKey } from "./headers";

/** Where the text of a field, or of one item of it, comes from. */
export interface Source {
  readonly field: Field;
  /** The item's name, for a column such as `attributes.site`. */
  readonly item?: string;
  /** A part that the file lacks is undefined. */
  readonly columns: readonly (number | undefined)[];
  /** Makes one cell of several. */
  readonly join?: (cells: readonly string[]) => string;
  readonly by: Match["by"];
}

type Matches = ReadonlyMap<string, Match>;

/** Throws a {@link FileError} with everything that is missing or ambiguous. */
export function sourcesOf(
  fields: readonly Field[],
  matches: Matches,
  header: readonly string[],
  advice: () => string | undefined,
): Source[] {
  const problems: string[] = [];
  for (const [target, { columns, by, wanted }] of matches) {
    const isList = fields.some(({ name, list }) => list && name === target);
    const isOneList = isList && (by !== "name" || isSeries(columns, header));
    if (columns.length > 1 && !isOneList) problems.push(ambiguous(target, columns, header));
    if (columns.length === 0 && wanted) {
      problems.push(`--map finds no column ${quote(wanted)}. ${listed(header)}`);
    }
  }
  const sources = fields.flatMap((field) => {
    const { name, required } = field;
    const source = fromParts(field, matches, header, problems) ?? fromOwn(field, matches, header);
    if (!source && required && !matches.get(name)?.wanted) {
      const problem = `No column gives ${name}. Name one with --map ${name}=COLUMN.`;
      problems.push([problem, listed(header), advice() ?? []].flat().join(" "));
    }
    return [source ?? [], itemSources(field, matches)].flat();
  });
  if (problems.length > 0) throw new FileError(problems.join("\n"));
  return sources;
}

function fromOwn(field: Field, matches: Matches, header: readonly string[]): Source | undefined {
  const { columns = [], by = "name" } = matches.get(field.name) ?? {};
  if (columns.length <= 1) return columns.length ? { field, columns, by } : undefined;
  const { matrixItem } = field;
  // Under "Skill 1" and "Skill 2" the cells hold items. Under "VAT" and "Payroll" they hold marks.
  const itemOf = (cell: string, index: number): string =>
    matrixItem && !isSeries(columns, header)
      ? matrixItem(header[columns[index] ?? -1] ?? "", cell)
      : cell;
  const join = (cells: readonly string[]): string =>
    cells.map((cell, index) => cell && itemOf(cell, index)).join("|");
  return { field, columns, join, by };
}

/** Nothing if the field's own column is the better source. */
function fromParts(
  field: Field,
  matches: Matches,
  header: readonly string[],
  problems: string[],
): Source | undefined {
  const own = matches.get(field.name);
  if (own?.by === "map") return undefined;
  const [best] = (field.parts ?? [])
    .flatMap((parts) => partsFound(parts, matches) ?? [])
    .sort((a, b) => CERTAINTY[b.by] - CERTAINTY[a.by]);
  if (!best) return undefined;
  const { parts, columns, by } = best;
  const [ownColumn] = own?.columns ?? [];
  const missing = columns.indexOf(undefined);
  if (own && missing >= 0 && by === "guess" && parts.includesOwn) {
    const join = (cells: readonly string[]): string => {
      const [whole = "", part = ""] = [cells[missing], cells[1 - missing]];
      return ` ${whole} `.replace(",", " ").includes(` ${part} `) ? whole : parts.join(cells);
    };
    return { field, columns: columns.with(missing, ownColumn), join, by };
  }
  const isSurer = !own || CERTAINTY[by] > CERTAINTY[own.by];
  if (isSurer || (own.by === "guess" && missing < 0)) {
    return { field, columns, join: parts.join, by };
  }
  // Beside "First name" alone, "Name" may well be the last name.
  if (by === "name" && missing >= 0) {
    const both = [ownColumn, ...columns].filter((it) => it !== undefined);
    const other = `If ${excerpt(header[ownColumn ?? -1] ?? "")} is only a part, map it to ${parts.headings[missing]?.name}.`;
    problems.push(`${ambiguous(field.name, both, header)} ${other}`);
  }
  return undefined;
}

const CERTAINTY = { guess: 0, name: 1, map: 2 };

function partsFound(
  parts: Parts,
  matches: Matches,
): (Pick<Source, "columns" | "by"> & { parts: Parts }) | undefined {
  const found = parts.headings.map(({ name }) => matches.get(name));
  const given = found.filter((it) => it?.columns.length).map((it) => it?.by);
  const by = given.includes("map") ? "map" : given.includes("name") ? "name" : "guess";
  if (given.length < (by === "map" ? 1 : (parts.least ?? 1))) return undefined;
  // Headers such as "Monday" name a part, but that they hold shifts is still a guess.
  const isGuess = by === "name" && parts.least !== undefined;
  return { parts, columns: found.map((it) => it?.columns[0]), by: isGuess ? "guess" : by };
}

function itemSources(field: Field, matches: Matches): Source[] {
  const prefix = `${field.name}.`;
  return [...matches]
    .filter(([target, { columns }]) => target.startsWith(prefix) && columns.length > 0)
    .map(([target, { columns, by }]) => ({
      field,
      item: target.slice(prefix.length),
      columns,
      by,
    }));
}

function isSeries(columns: readonly number[], header: readonly string[]): boolean {
  return new Set(columns.map((column) => seriesKey(header[column] ?? ""))).size === 1;
}

/** The cells of a source, less those of the parts that the file lacks. */
export function pick<T>(cells: readonly T[], { columns }: Source): (T | undefined)[] {
  return columns.filter((it) => it !== undefined).map((it) => cells[it]);
}
