import { provenOrder } from "../../tabular/cells/dates";
import { wordKey } from "../../tabular/cells/text";
import { excerpt, type Fault, FileError } from "../../tabular/faults";
import type { Table } from "../../tabular/table";
import type { RecordKind } from "../records/kind";
import type { ReadOptions } from "../records/options";
import { ColumnReader, once } from "./column-reader";
import type { Columns } from "./columns";
import { type Source, sourcesOf } from "./sources";

/** What the columns of one file mean. */
export interface Layout {
  readonly readers: readonly ColumnReader[];
  /** The columns whose headers suggest a field that none of their cells fits, with the first fault. */
  readonly misfits: readonly { readonly source: Source; readonly fault: Fault }[];
}

/** A word may hold commas and colons. What it stands for may not. */
const PAIR = /(.+?):([^,:]*)(?:,|$)/gs;

/** Settles each field's columns by their headers, and drops those whose cells say otherwise. */
export function layoutOf(
  table: Table,
  kind: RecordKind<object>,
  columns: Columns,
  options: ReadOptions,
): Layout {
  const words = wordsOf(columns, options);
  const unfit = new Set<number>();
  const misfits: Layout["misfits"][number][] = [];
  for (;;) {
    const matches = columns.match(table, unfit);
    const sources = sourcesOf(kind.fields, matches, table.header, () => kind.advice?.(table));
    const fileOrder = once(() => provenOrder(dateColumns().flatMap((it) => it.texts())));
    const dateColumns = (): ColumnReader[] => readers.filter(({ source }) => source.field.hasDates);
    const readers = sources.map((source) => {
      const { field, item } = source;
      const own = words.get(`${field.name}.${item}`) ?? words.get(field.name);
      return new ColumnReader(source, table, options, own ?? new Map(), fileOrder);
    });
    const known = unfit.size;
    for (const reader of readers) {
      const [{ source }, fault] = [reader, reader.misfit()];
      if (!fault) continue;
      if (fault !== "empty") misfits.push({ source, fault });
      for (const column of source.columns) if (column !== undefined) unfit.add(column);
    }
    // A column that is dropped may make way for the next guess.
    if (unfit.size > known) continue;
    const found = [...sources, ...misfits.map(({ source }) => source)];
    const names = found.flatMap(({ field, item }) => [field.name, `${field.name}.${item}`]);
    const unused = [...words.keys()].find((it) => !names.includes(it));
    if (unused === undefined) return { readers, misfits };
    throw new FileError(
      `--values is for ${unused}, which has no column. Add --map ${unused}=COLUMN.`,
    );
  }
}

/** What `--values` says, by field. */
function wordsOf(columns: Columns, { values = [] }: ReadOptions): Map<string, Map<string, string>> {
  const byField = new Map<string, Map<string, string>>();
  for (const [field, pairs] of values) {
    if (pairs === "" || pairs.replace(PAIR, "") !== "") {
      throw new FileError(
        `--values cannot read ${excerpt(pairs)}. Give each word with what it stands for, as in --values "priority=high:2,low:0".`,
      );
    }
    const target = columns.named(field, "--values");
    const words = byField.get(target) ?? new Map<string, string>();
    for (const [, word = "", value = ""] of pairs.matchAll(PAIR)) {
      words.set(wordKey(word), value.trim());
    }
    byField.set(target, words);
  }
  return byField;
}
