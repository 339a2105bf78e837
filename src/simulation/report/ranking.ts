import { groupBy } from "../../model/group-by";
import { count } from "../../tabular/faults";
import { duration } from "../format";

/** What a ranking needs to know of a strategy's result. */
interface Result {
  readonly label: string;
  readonly placed: number;
  readonly waitSeconds: { readonly mean: number } | null;
}

/** Ranks strategies by mean wait in one sentence. Those whose waits read the same are tied. */
export function rankingOf(results: readonly Result[]): string | null {
  if (results.length < 2) return null;
  const meanOf = ({ waitSeconds }: Result): number => waitSeconds?.mean ?? Infinity;
  const ranked = results.filter(({ placed }) => placed > 0).sort((a, b) => meanOf(a) - meanOf(b));
  if (ranked.length === 0) return "No strategy placed any task.";

  const ranks = [...groupBy(ranked, (it) => duration(meanOf(it)))].map(([wait, tied], index) => {
    const verb = index > 0 ? "" : tied.length > 1 ? " tie" : " is best";
    return `${namesOf(tied)}${verb} (${wait})`;
  });
  const idle = results.filter(({ placed }) => placed === 0);
  const rest = idle.length > 0 ? `; ${namesOf(idle)} placed no task` : "";
  return `By mean wait, ${ranks.join(", then ")}${caveat(ranked)}${rest}.`;
}

/** A task that is never placed has no wait, and takes up no one's time. */
function caveat(ranked: readonly Result[]): string {
  for (const [index, { label, placed }] of ranked.entries()) {
    const [fullest] = ranked.slice(index + 1).sort((a, b) => b.placed - a.placed);
    if (!fullest || fullest.placed <= placed) continue;
    const fewer = count(fullest.placed - placed, "fewer task");
    return `, but ${label} places ${fewer} than ${fullest.label}, which flatters its wait`;
  }
  return "";
}

function namesOf(results: readonly Result[]): string {
  return new Intl.ListFormat("en-GB").format(results.map(({ label }) => label));
}
