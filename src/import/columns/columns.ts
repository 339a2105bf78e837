import { didYouMean, nameKey, quote } from "../../model/text/names";
import { excerpt, FileError } from "../../tabular/faults";
import type { Field, Heading } from "../records/kind";

/** `--map FIELD=COLUMN`. The column is a header, `#3` for the third, or empty to skip the field. */
export type Mapping = readonly [field: string, column: string];

/** Where a field's text comes from: its own column, or one for each of its parts. */
export interface Source {
  readonly field: Field;
  readonly columns: readonly (number | undefined)[];
  readonly inParts: boolean;
}

/** What the columns of one file mean. */
export interface Layout {
  readonly sources: readonly Source[];
  /** The column of each attribute that has one of its own. */
  readonly attributes: ReadonlyMap<string, number>;
  readonly unused: readonly number[];
}

const ATTRIBUTE = /^attributes?[.:]\s*(\S.*)$/is;
const ATTRIBUTE_PREFIX = "attributes.";

/** Matches headers with the fields of one kind of record. */
export class Columns {
  /** The name of a field or part, by the key of each of its spellings. */
  private readonly targets = new Map<string, string>();
  private readonly mapped = new Map<string, string>();

  constructor(
    private readonly fields: readonly Field[],
    mappings: readonly Mapping[],
  ) {
    const headings = fields.flatMap(headingsOf);
    for (const { name, synonyms = [] } of headings) {
      for (const spelling of [name, ...synonyms]) this.targets.set(headerKey(spelling), name);
    }
    for (const [field, column] of mappings) {
      const target = this.targetOf(field.trim());
      if (!target) throw this.unknownField(field, headings);
      if (this.mapped.has(target)) throw new FileError(`--map gives ${target} twice. Keep one.`);
      this.mapped.set(target, column.trim());
    }
  }

  /** How many fields a row would name if it were the header; 0 if it lacks a required one. */
  score(header: readonly string[]): number {
    const named = new Set(header.map((cell) => this.targetOf(cell)));
    for (const [target, column] of this.mapped) {
      if (findColumns(header, column).length > 0) named.add(target);
    }
    named.delete(undefined);
    const isNamed = (field: Field): boolean => headingsOf(field).some((it) => named.has(it.name));
    return this.fields.every((field) => !field.required || isNamed(field)) ? named.size : 0;
  }

  /** Throws a {@link FileError} with everything that is missing or ambiguous. */
  layout(header: readonly string[]): Layout {
    const problems: string[] = [];
    const found = new Map<string, number>();
    for (const [target, columns] of this.candidates(header)) {
      const wanted = this.mapped.get(target);
      if (columns.length > 1) problems.push(ambiguous(target, columns, header));
      if (columns[0] !== undefined) found.set(target, columns[0]);
      else if (wanted) problems.push(`--map finds no column ${quote(wanted)}. ${listed(header)}`);
    }
    const sources = this.fields.flatMap((field) => this.sourceOf(field, found, header, problems));
    if (problems.length > 0) throw new FileError(problems.join("\n"));

    const attributes = new Map<string, number>();
    for (const [target, column] of found) {
      if (ATTRIBUTE.test(target)) attributes.set(target.slice(ATTRIBUTE_PREFIX.length), column);
    }
    const used = new Set([...sources.flatMap((it) => it.columns), ...attributes.values()]);
    return { sources, attributes, unused: [...header.keys()].filter((it) => !used.has(it)) };
  }

  private targetOf(text: string): string | undefined {
    const attribute = this.targets.has("attribute") ? ATTRIBUTE.exec(text)?.[1] : undefined;
    return attribute ? ATTRIBUTE_PREFIX + attribute : this.targets.get(headerKey(text));
  }

  /** The columns that each field could come from. */
  private candidates(header: readonly string[]): Map<string, number[]> {
    const candidates = new Map(
      Array.from(this.mapped, ([target, column]) => [target, findColumns(header, column)]),
    );
    // A mapped column loses its own meaning, but an e-mail address that serves as id is still one.
    const taken = new Set([...candidates].flatMap(([target, all]) => (target === "id" ? [] : all)));
    header.forEach((cell, column) => {
      const target = this.targetOf(cell);
      if (!target || this.mapped.has(target) || taken.has(column)) return;
      candidates.set(target, [...(candidates.get(target) ?? []), column]);
    });
    return candidates;
  }

  private sourceOf(
    field: Field,
    found: ReadonlyMap<string, number>,
    header: readonly string[],
    problems: string[],
  ): Source[] {
    const { name, required, parts } = field;
    const own = found.get(name);
    const partNames = parts?.headings.map((it) => it.name) ?? [];
    const columns = partNames.map((part) => found.get(part));
    const given = columns.filter((it) => it !== undefined);
    const isMapped = this.mapped.has(name);
    const arePartsMapped = partNames.some((part) => this.mapped.get(part));
    if (!isMapped && given.length > 0 && (own === undefined || arePartsMapped)) {
      return [{ field, columns, inParts: true }];
    }
    if (own === undefined) {
      if (required && !this.mapped.get(name)) {
        problems.push(
          `No column gives ${name}. Name one with --map ${name}=COLUMN. ${listed(header)}`,
        );
      }
      return [];
    }
    // Beside "First name" alone, "Name" may well be the last name.
    if (!isMapped && given.length > 0 && given.length < columns.length) {
      const rest = partNames.find((part) => !found.has(part));
      const other = `If ${excerpt(header[own] ?? "")} is only a part, map it to ${rest}.`;
      problems.push(`${ambiguous(name, [own, ...given], header)} ${other}`);
    }
    return [{ field, columns: [own], inParts: false }];
  }

  private unknownField(field: string, headings: readonly Heading[]): FileError {
    const names = headings.map(({ name }) => name);
    const hint = didYouMean(field, names) || ` The fields are: ${names.join(", ")}.`;
    const attribute = this.targets.has("attribute")
      ? ` For an attribute, write ${ATTRIBUTE_PREFIX}${field}=COLUMN.`
      : "";
    return new FileError(`--map names ${quote(field)}, which is not a field.${hint}${attribute}`);
  }
}

function headingsOf(field: Field): Heading[] {
  return [field, ...(field.parts?.headings ?? [])];
}

/** The form in which headers compare. */
function headerKey(text: string): string {
  return nameKey(text)
    .replace(/#\s*$/, "number")
    .replace(/\((ie)?s\)|[^\p{L}\p{N}]/gu, "")
    .replace(/ies$/, "y")
    .replace(/(?<=ss)es$|(?<!s)s$/, "");
}

/** The columns that `--map` means: by exact header, else by number, else by loose header. */
function findColumns(header: readonly string[], wanted: string): number[] {
  if (wanted === "") return [];
  const where = (fits: (cell: string, column: number) => boolean): number[] =>
    header.flatMap((cell, column) => (fits(cell, column) ? [column] : []));
  const key = headerKey(wanted);
  const matches = [
    where((cell) => cell === wanted),
    where((_, column) => wanted === `#${column + 1}`),
    where((cell) => key !== "" && headerKey(cell) === key),
  ];
  return matches.find((columns) => columns.length > 0) ?? [];
}

function ambiguous(target: string, columns: readonly number[], header: readonly string[]): string {
  const names = columns.map((column) => header[column] ?? "");
  const [first = 0] = columns;
  const choice = new Set(names).size < names.length ? `#${first + 1}` : header[first];
  return `The columns ${names.map(excerpt).join(" and ")} could each give ${target}. Choose one, as in --map ${quote(`${target}=${choice}`)}.`;
}

function listed(header: readonly string[]): string {
  return `The columns are: ${header.filter(Boolean).slice(0, 50).map(excerpt).join(", ")}.`;
}
