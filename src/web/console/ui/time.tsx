import { type ReactNode, useSyncExternalStore } from "react";
import { now } from "../api/client";
import { formatDuration, formatInstant } from "./format";

/** One timer serves every clock on the page. */
const listeners = new Set<() => void>();
setInterval(() => listeners.forEach((listener) => listener()), 1000);

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Something that depends on the time. The component renders again only when it changes. */
export function useClock<Value extends string | number | boolean>(
  read: (now: number) => Value,
): Value {
  return useSyncExternalStore(subscribe, () => read(Math.floor(now() / 1000) * 1000));
}

/** An instant, in the viewer's zone. */
export function Instant({ at }: { at: string }): ReactNode {
  return <time dateTime={at}>{formatInstant(at)}</time>;
}

/** After the first minute, seconds are left out, so that lists stay calm. */
function formatSpan(milliseconds: number): string {
  const seconds = milliseconds / 1000;
  return formatDuration(seconds < 60 ? seconds : seconds - (seconds % 60));
}

/** The time since an instant. */
export function Age({ since }: { since: string }): ReactNode {
  const age = useClock((time) => formatSpan(time - Date.parse(since)));
  return (
    <time dateTime={since} title={formatInstant(since)}>
      {age}
    </time>
  );
}

/** How long until an open task is due, or since it was. */
export function Due({ at }: { at: string }): ReactNode {
  const isOverdue = useClock((time) => time > Date.parse(at));
  const span = useClock((time) => formatSpan(Math.abs(time - Date.parse(at))));
  return (
    <time className={isOverdue ? "bad" : undefined} dateTime={at} title={formatInstant(at)}>
      {isOverdue ? `${span} overdue` : `in ${span}`}
    </time>
  );
}
