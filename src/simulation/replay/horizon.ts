import { periodOf } from "../../model/clerks/calendar";
import { DAY } from "../../model/clerks/time-zones";
import type { StoredInput } from "../../model/tasks/task";
import { isRecord } from "../../tabular/formats/json";
import type { History } from "../history/history";

/** Two rounds of the week, as a change of the clocks may swallow a shift, and slack for zones. */
const EVERY_SHIFT = 16 * DAY;
const YEAR = 366 * DAY;

/**
 * Calendars turn for ever, so a replay must know when to give up on the tasks that still wait. Given
 * the time of the last arrival, assignment or completion, the result tells by when every absence,
 * intake window, wrap-up and `waited` of the next year has passed, and every shift has come round
 * after that.
 */
export function horizonOf(
  { clerks, policies = [] }: History,
  inputs: readonly StoredInput[],
): (since: number) => number {
  // Without calendars the engine runs out of timers by itself, those of plug-ins included.
  if (!clerks.some((it) => it.shifts?.length || it.absences?.length)) return (it) => it + YEAR;

  const absenceEdges = clerks.flatMap(({ absences }) => absences ?? []).flatMap(periodOf);
  const delays = [
    ...clerks.flatMap((it) => [it.intake?.perSeconds ?? 0, it.wrapUpSeconds ?? 0]),
    ...waitsIn([inputs, policies.map(({ strategy }) => strategy)]),
  ];
  return (since) =>
    [...absenceEdges, ...delays.map((seconds) => since + seconds * 1000)]
      .filter((time) => time <= since + YEAR)
      .reduce((latest, time) => Math.max(latest, time), since) + EVERY_SHIFT;
}

/** The seconds of each `waited` condition anywhere in some JSON. */
function waitsIn(json: unknown): number[] {
  if (typeof json !== "object" || json === null) return [];
  return Object.entries(json).flatMap(([name, value]: [string, unknown]) => {
    const seconds = name === "waited" && isRecord(value) ? value.seconds : undefined;
    return typeof seconds === "number" ? seconds : waitsIn(value);
  });
}
