import { InputType } from "type-graphql";
import {
  type Candidate,
  type PickContext,
  type Picker,
  pickers,
  readScores,
} from "../../routing/plugin-api";
import { RotationParams } from "./rotation-params";

/** Credits that differ by less differ only by rounding. */
const NOISE = 1e-10;
/** No one who has always been a candidate is owed more turns than this. */
const MOST_OWED = 1.5;
/** The shared name of the clock. Every other name is a clerk's id. */
const CLOCK = "";

/** A clerk's credit at one reading of the clock. It has since grown by `rate` for each unit. */
type Account = readonly [credit: number, rate: number, at: number];

@InputType("WeightedPicker", { description: "Parameters of the `weighted` picker." })
class Params extends RotationParams {}

@pickers.strategy({
  name: "weighted",
  description: "Each in proportion to their `weight`, evenly interleaved.",
  params: Params,
})
export class WeightedPicker {
  run({ rotation }: Params): Picker {
    return {
      description: "the next by weight",
      rotation: { name: rotation },
      pick,
    };
  }
}

/**
 * Each candidate earns their share of this one task, and the richest pays for it. Only those who
 * could take it earn, so no one saves up while away. Credit is counted in tasks, not in weight, so
 * that what was earned in a large team is not a flood in a small one.
 *
 * All earn by one clock, so an account is written only when its clerk is picked, comes or goes.
 */
function pick(candidates: readonly Candidate[], context: PickContext): Candidate | undefined {
  const { shared } = context;
  const before = Number(shared.get(CLOCK) ?? 0);
  takeOverFormat1(context, before);
  stopAbsentees(candidates, shared, before);

  const after = before + 1 / candidates.reduce((sum, { clerk }) => sum + clerk.weight, 0);
  let richest: Candidate | undefined;
  let most = -Infinity;
  for (const candidate of candidates) {
    const credit = creditOf(earningAccountOf(candidate, shared, before), after);
    if (credit > most + NOISE) [richest, most] = [candidate, credit];
  }
  if (richest) shared.set(richest.id, [most - 1, richest.clerk.weight, after]);
  shared.set(CLOCK, after);
  return richest;
}

/** A clerk with no account has earned from the start, unless that shows them to be new. */
function earningAccountOf(
  { id, clerk: { weight } }: Candidate,
  shared: PickContext["shared"],
  now: number,
): Account {
  const stored = shared.get(id);
  if (isAccount(stored) && stored[1] === weight) return stored;
  if (!isAccount(stored) && weight * now <= MOST_OWED) return [0, weight, 0];
  const opened: Account = [isAccount(stored) ? creditOf(stored, now) : 0, weight, now];
  shared.set(id, opened);
  return opened;
}

function stopAbsentees(
  candidates: readonly Candidate[],
  shared: PickContext["shared"],
  now: number,
): void {
  const absent = new Map<string, Account>();
  for (const [id, account] of shared.entries()) {
    if (isAccount(account) && account[1] > 0) absent.set(id, account);
  }
  for (const { id } of candidates) absent.delete(id);
  for (const [id, account] of absent) shared.set(id, [creditOf(account, now), 0, now]);
}

/** Format 1 kept all of a rotation's credits in its state. */
function takeOverFormat1({ state, remember, shared }: PickContext, now: number): void {
  const credits = readScores(state);
  for (const [id, credit] of credits) if (!shared.get(id)) shared.set(id, [credit, 0, now]);
  if (credits.size > 0) remember([]);
}

function creditOf([credit, rate, at]: Account, now: number): number {
  return credit + rate * (now - at);
}

function isAccount(value: unknown): value is Account {
  return Array.isArray(value);
}
