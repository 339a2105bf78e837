import { didYouMean, quote } from "../../model/text/names";
import { FileError } from "../../tabular/faults";
import type { Table } from "../../tabular/table";
import type { Field, Heading } from "../records/kind";
import type { Mapping } from "../records/options";
import { findColumns, headerKey, seriesKey } from "./headers";

/** The columns that a field, a part or an item could come from, and how they were found. */
export interface Match {
  readonly columns: readonly number[];
  readonly by: "map" | "name" | "guess";
  /** What `--map` asked for. */
  readonly wanted?: string;
}

const ITEM = /^(\p{L}+)[.:]\s*(\S.*)$/su;
/** Objects in which APIs keep a record's own fields. `manager.email` would be someone else's. */
const WRAPPER = /^(profile|fields|properties|stats|metric_set|work|name)\./;

/** Matches headers with the fields of one kind of record. */
export class Columns {
  /** The name of a field or part, by the key of each of its spellings. */
  private readonly targets = new Map<string, string>();
  private readonly mapped = new Map<string, string>();
  private readonly guessKeys = new Map<readonly string[], string[]>();

  constructor(
    readonly fields: readonly Field[],
    mappings: readonly Mapping[],
  ) {
    for (const { name, synonyms = [] } of fields.flatMap(headingsOf)) {
      for (const spelling of [name, ...synonyms]) this.targets.set(headerKey(spelling), name);
    }
    for (const [field, column] of mappings) {
      const target = this.named(field, "--map");
      if (this.mapped.has(target)) throw new FileError(`--map gives ${target} twice. Keep one.`);
      this.mapped.set(target, column.trim());
    }
  }

  /** The field, part or item that an option names. Throws a {@link FileError} if there is none. */
  named(text: string, option: string): string {
    const target = this.targetOf(text.trim());
    if (target) return target;
    const names = this.fields.flatMap(headingsOf).map(({ name }) => name);
    const hint = didYouMean(text, names) || ` The fields are: ${names.join(", ")}.`;
    const attribute =
      option === "--map" && names.includes("attributes")
        ? ` For an attribute, write attributes.${text}=COLUMN.`
        : "";
    throw new FileError(`${option} names ${quote(text)}, which is not a field.${hint}${attribute}`);
  }

  /** How well a row would do as the header; 0 if it lacks a required field. A guess counts half. */
  score(header: readonly string[]): number {
    const found = [...this.match({ header })].filter(([, { columns }]) => columns.length > 0);
    const names = found.map(([name]) => name);
    if (!this.fields.every((field) => !field.required || isAmong(field, names))) return 0;
    return found.reduce((sum, [, { by }]) => sum + (by === "guess" ? 0.5 : 1), 0.5);
  }

  isPlainHeader(header: readonly string[]): boolean {
    const names = [...this.match({ header })].flatMap(([name, { columns, by }]) =>
      columns.length > 0 && by !== "guess" ? name : [],
    );
    return this.fields.every((it) => !(it.required || it.alternative) || isAmong(it, names));
  }

  /** By the name of a field, part or item. `unfit` columns are taken only if `--map` says so. */
  match(
    { header, parents }: Pick<Table, "header" | "parents">,
    unfit: ReadonlySet<number> = new Set(),
  ): Map<string, Match> {
    const matches = new Map<string, Match>();
    const taken = new Set(unfit);
    const add = (target: string, match: Match): void => {
      matches.set(target, match);
      // A column has one meaning, but an e-mail address that serves as id is still one.
      if (target !== "id" || match.by === "name") for (const it of match.columns) taken.add(it);
    };
    for (const [target, wanted] of this.mapped) {
      add(target, { columns: findColumns(header, wanted), by: "map", wanted });
    }
    header.forEach((cell, column) => {
      const target = parents?.has(column) ? undefined : this.targetOf(cell);
      if (!target || this.mapped.has(target) || taken.has(column)) return;
      add(target, { columns: [...(matches.get(target)?.columns ?? []), column], by: "name" });
    });

    const names = header.map((cell, at) => (parents?.has(at) ? cell.replace(WRAPPER, "") : cell));
    const [keys, seriesKeys] = [names.map(headerKey), names.map(seriesKey)];
    const guess = (target: string, guesses: readonly string[], isList: boolean = false): void => {
      if (matches.has(target)) return;
      const excluded = target === "id" ? unfit : taken;
      const free = (isList ? seriesKeys : keys).map((it, at) => (excluded.has(at) ? "" : it));
      const key =
        free.find((it) => this.targets.get(it) === target) ??
        this.keysOf(guesses).find((it) => free.includes(it));
      if (key === undefined) return;
      const columns = free.flatMap((it, column) => (it === key ? column : []));
      add(target, { columns: isList ? columns : columns.slice(0, 1), by: "guess" });
    };
    for (const field of this.fields) {
      for (const heading of headingsOf(field)) {
        guess(heading.name, heading.guesses ?? NONE, heading === field && !!field.list);
      }
    }
    for (const { name, alternative } of this.fields) {
      if (!alternative) continue;
      const [own, other] = [matches.get(name), matches.get(alternative.name)];
      if (!other?.columns.length) guess(name, alternative.lastGuesses);
      else if (other.by === "map" && own?.by !== "map") matches.delete(name);
      else if (other.by !== "map" && own?.columns.length) matches.delete(alternative.name);
    }
    return matches;
  }

  private targetOf(text: string): string | undefined {
    const [, prefix = "", item] = ITEM.exec(text) ?? [];
    const list = this.fields.find((it) => it.parseItem && headerKey(it.name) === headerKey(prefix));
    return list ? `${list.name}.${item}` : this.targets.get(headerKey(text));
  }

  private keysOf(guesses: readonly string[]): string[] {
    const keys = this.guessKeys.get(guesses) ?? [...new Set(guesses.map(headerKey))];
    this.guessKeys.set(guesses, keys);
    return keys;
  }
}

const NONE: readonly string[] = [];

function headingsOf(field: Field): Heading[] {
  return [field, ...(field.parts ?? []).flatMap(({ headings }) => headings)];
}

function isAmong(field: Field, names: readonly string[]): boolean {
  return headingsOf(field).some(({ name }) => names.includes(name));
}
