import { nameKey } from "../../model/text/names";
import { count, excerpt, some } from "../../tabular/faults";
import { isRecord } from "../../tabular/formats/json";
import type { Assembler, Draft, DraftRow, Field, FileContext } from "./kind";

/** Makes one record of the rows with one id, as in an export with a row for each person and team. */
export class RowJoiner implements Assembler {
  readonly joinsRows = true;
  private readonly joined: string[] = [];

  constructor(
    private readonly fields: readonly Field[],
    private readonly file: FileContext,
  ) {}

  assemble([first, ...others]: readonly [DraftRow, ...DraftRow[]]): {
    draft: Draft;
    row: DraftRow;
  } {
    const draft = { ...first.draft };
    for (const row of others) {
      const differing = this.fields.filter((field) => !join(draft, row.draft[field.name], field));
      if (differing.length === 0) continue;
      const names = differing.map(({ name }) => name).join(", ");
      row.addFault("id", `Row ${first.number} has the same id, but differs in ${names}.`);
    }
    if (others.length > 0) this.joined.push(String(draft.id));
    return { draft, row: first };
  }

  finish(): void {
    if (this.joined.length === 0) return;
    const ids = `${count(this.joined.length, "id")}: ${some(this.joined, excerpt)}`;
    this.file.addNote(`Rows were joined, with their lists added up, for ${ids}.`);
  }
}

/** Adds a later row's value to `draft`. False if the two cannot both hold. */
function join(draft: Draft, value: unknown, { name, list }: Field): boolean {
  const old = draft[name];
  if (value === undefined) return true;
  if (old === undefined) draft[name] = value;
  if (old === undefined || isSame(old, value)) return true;
  if (!list) return false;
  const items: unknown[] = [old ?? []].flat();
  const added: unknown[] = [value ?? []].flat().filter((it) => !items.some((o) => isSame(o, it)));
  draft[name] = [...items, ...added];
  // One skill at two levels is no longer list.
  const names = new Set(items.map(nameOf));
  return added.every((item) => nameOf(item) === undefined || !names.has(nameOf(item)));
}

function nameOf(item: unknown): string | undefined {
  return isRecord(item) && typeof item.name === "string" ? nameKey(item.name) : undefined;
}

function isSame(a: unknown, b: unknown): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}
