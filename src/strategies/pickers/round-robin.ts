import { InputType } from "type-graphql";
import { type Candidate, type PickContext, type Picker, pickers } from "../../routing/plugin-api";
import { RotationParams } from "./rotation-params";

@InputType("RoundRobinPicker", { description: "Parameters of the `roundRobin` picker." })
class Params extends RotationParams {}

/** The shared name of a pool's {@link Run}. Every other name is a clerk's id, with their last turn. */
const RUN = "";

/** The latest picks in a row that had the same filters. Turns are counted once the filters vary. */
interface Run {
  readonly selection: string;
  readonly firstTurn: number;
  readonly lastTurn: number;
}

@pickers.strategy({
  name: "roundRobin",
  description:
    "The next id after the last one picked. Whoever a filter leaves out keeps their turn.",
  params: Params,
})
export class RoundRobinPicker {
  run({ rotation }: Params): Picker {
    return {
      description: "the next in turn",
      rotation: { name: rotation },
      pick(candidates, context) {
        const { state, remember, shared } = context;
        const run = runOf(context);
        const due = run.firstTurn === 0 ? candidates : longestWaiting(candidates, run, shared);
        const last = typeof state === "string" ? state : "";
        const next = due.find(({ id }) => id > last) ?? due[0];
        remember(next?.id);
        if (next && run.firstTurn > 0) {
          shared.set(next.id, run.lastTurn + 1);
          shared.set(RUN, { ...run, lastTurn: run.lastTurn + 1 });
        }
        return next;
      },
    };
  }
}

function runOf({ shared, selection }: PickContext): Run {
  const run = shared.get(RUN);
  if (!isRun(run)) {
    const first = { selection, firstTurn: 0, lastTurn: 0 };
    shared.set(RUN, first);
    return first;
  }
  if (run.selection === selection) return run;
  return { selection, firstTurn: run.lastTurn + 1, lastTurn: run.lastTurn };
}

/** Those whose last turn is oldest. All turns of the present run tie, and so go by id. */
function longestWaiting(
  candidates: readonly Candidate[],
  { firstTurn }: Run,
  shared: PickContext["shared"],
): Candidate[] {
  const turns = candidates.map(({ id }) => Math.min(Number(shared.get(id) ?? 0), firstTurn));
  const oldest = turns.reduce((a, b) => Math.min(a, b));
  return candidates.filter((_, at) => turns[at] === oldest);
}

function isRun(value: unknown): value is Run {
  return typeof value === "object" && value !== null;
}
