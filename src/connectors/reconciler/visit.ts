import { hasCode } from "../errors";
import type { Context } from "./context";
import { rehearse, reportStep } from "./report";
import { moveTask } from "./move-task";
import type { Roster } from "../logins";
import { type Step, stepsFor } from "./steps";
import { finishWrite, type Pair, writeAssignee } from "./write-assignee";

/** Far more than any honest case needs. It ends a tug of war with another program. */
const MOST_STEPS = 60;

/** Reads one ticket and its task afresh into `pair`, and takes steps until they agree. */
export async function visit(
  context: Context,
  key: string,
  roster: Roster,
  pair: Pair,
): Promise<void> {
  const { allot, tracker, report } = context;
  const id = tracker.idPrefix + key;
  const read = async (): Promise<void> => {
    pair.task = await allot.task(id);
    pair.ticket = await tracker.read(key);
  };
  await read();
  if (context.dryRun) return rehearse(context, id, stepsFor(pair.ticket, pair.task, roster));

  for (let taken = 0; taken < MOST_STEPS; taken++) {
    const [step] = stepsFor(pair.ticket, pair.task, roster);
    if (!step) {
      const isLeftWaiting = taken > 0 && pair.task?.status === "QUEUED";
      if (isLeftWaiting) report(`${id}: waits. ${(await allot.latestResolution(id)).summary}`);
      return;
    }
    // To a token that has lost its access, every ticket looks deleted.
    if (!pair.ticket) await tracker.check();
    try {
      if (await take(context, roster, step, pair)) reportStep(context, id, step);
    } catch (error) {
      const version = pair.task?.version;
      if (!hasCode(error, "CONFLICT")) throw error;
      await read();
      if (pair.task?.version === version) throw error;
    }
  }
  throw new Error(`The two sides still differ after ${MOST_STEPS} steps.`);
}

/** Returns whether the step had its effect. */
async function take(context: Context, roster: Roster, step: Step, pair: Pair): Promise<boolean> {
  if (step.do === "write") return writeAssignee(context, roster, pair, step);
  pair.task =
    step.do === "finishWrite"
      ? await finishWrite(context, step.task, step.ticket)
      : await moveTask(context, step);
  return true;
}
