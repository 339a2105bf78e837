import { quote } from "../../model/text/names";
import type { Issue } from "../../kit";

/** One issue for each item of a list whose id an earlier item has too. */
export function repeatedIds(list: string, ids: readonly (string | null)[]): Issue[] {
  const seen = new Set<string>();
  return ids.flatMap((id, index) => {
    if (id === null) return [];
    if (seen.size < seen.add(id).size) return [];
    return { path: [list, index, "id"], message: `The id ${quote(id)} is given more than once.` };
  });
}
