import type { ClerkInput } from "../../inputs/clerk";
import { DAY } from "../../model/clerks/time-zones";
import type { Choice } from "../../kit";

/** Two rounds of the week, as a change of the clocks may swallow a shift, and slack for zones. */
const EVERY_SHIFT = 16 * DAY;
const YEAR = 366 * DAY;

/**
 * Calendars turn for ever, so a replay must know when to give up on the tasks that still wait. Given
 * the time of the last arrival, assignment or completion, the result tells by when every absence,
 * intake window and `waited` of the next year has passed, and every shift has come round after that.
 */
export function horizonOf(clerks: readonly ClerkInput[], input: Choice): (since: number) => number {
  // Without calendars the engine runs out of timers by itself, those of plug-ins included.
  if (!clerks.some((it) => it.shifts?.length || it.absences?.length)) return (it) => it + YEAR;

  const absenceEdges = clerks
    .flatMap(({ absences }) => absences ?? [])
    .flatMap(({ from, to }) => [Date.parse(from), Date.parse(to) + DAY]);
  const delays = [...clerks.map(({ intake }) => intake?.perSeconds ?? 0), ...waitsIn(input)];
  return (since) =>
    [...absenceEdges, ...delays.map((seconds) => since + seconds * 1000)]
      .filter((time) => time <= since + YEAR)
      .reduce((latest, time) => Math.max(latest, time), since) + EVERY_SHIFT;
}

function waitsIn({ name, params, nested }: Choice): number[] {
  const own = name === "waited" && "seconds" in params ? [Number(params.seconds)] : [];
  return [...own, ...nested.flatMap(waitsIn)];
}
