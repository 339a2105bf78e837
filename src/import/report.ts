import type { Change } from "../engine/requests";
import { quote } from "../model/text/names";
import type { Collection, Identified } from "./collections";
import { count, some } from "../tabular/faults";
import type { ImportResult } from "./import-file";

const MOST_REMOVED_SHOWN = 100;

/** What an import tells its user, a line at a time. A dry run lists every change. */
export function* reportLines(
  collection: Collection<Identified>,
  { changes, removed, notes }: ImportResult,
  dryRun: boolean,
): Generator<string> {
  if (dryRun) for (const change of changes) yield* describe(collection, change);
  if (dryRun)
    for (const it of removed ?? []) yield `Remove ${quote(it.id)}: ${collection.cells(it).name}`;
  yield* notes;
  if (!dryRun && removed?.length)
    yield `Removed: ${some(removed, ({ id }) => quote(id), MOST_REMOVED_SHOWN)}.`;

  const added = changes.filter(({ before }) => !before).length;
  const changed = changes.filter(({ before, changed }) => before && changed).length;
  const unchanged = changes.length - added - changed;
  const total = count(changes.length, collection.kind.noun);
  const gone = removed ? `, ${count(removed.length)} ${dryRun ? "to remove" : "removed"}` : "";
  yield dryRun
    ? `Dry run of ${total}: ${count(added)} to add, ${count(changed)} to change, ${count(unchanged)} unchanged${gone}. Nothing was stored.`
    : `Imported ${total}: ${count(added)} added, ${count(changed)} changed, ${count(unchanged)} unchanged${gone}.`;
}

function* describe(
  collection: Collection<Identified>,
  { before, after, changed }: Change<Identified>,
): Generator<string> {
  if (!changed) return;
  const cells = collection.cells(after);
  if (!before) {
    const given = Object.entries(cells).filter(([field, cell]) => field !== "id" && cell !== "");
    yield `Add ${quote(after.id)}: ${given.map(([field, cell]) => `${field} ${cell}`).join(", ")}`;
    return;
  }
  yield `Change ${quote(after.id)}:`;
  for (const [field, old] of Object.entries(collection.cells(before))) {
    if (old !== cells[field]) yield `  ${field}: ${old || "(none)"} -> ${cells[field] || "(none)"}`;
  }
}
