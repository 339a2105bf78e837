import { Group, Progress } from "@mantine/core";
import type { ReactNode } from "react";
import { formatNumber } from "../ui/format";

interface Loadable {
  load: number;
  capacity?: number | null;
}

/** Such as "3 of 5", or "3" for a clerk with no limit. */
export function formatLoad({ load, capacity }: Loadable): string {
  return [load, capacity].flatMap((it) => (it == null ? [] : formatNumber(it))).join(" of ");
}

export function LoadBar({ load, capacity }: Loadable): ReactNode {
  const isOver = capacity != null && load > capacity;
  return (
    <Group gap="xs" wrap="nowrap" justify="flex-end">
      <span className={isOver ? "bad strong" : undefined}>{formatLoad({ load, capacity })}</span>
      <div className="wide-only" style={{ width: 64 }} aria-hidden>
        {capacity == null ? (
          <span className="hint">no limit</span>
        ) : (
          <Progress
            size={6}
            color={isOver ? "var(--bad)" : "var(--series-1)"}
            value={Math.min(100, (100 * load) / Math.max(1, capacity))}
          />
        )}
      </div>
    </Group>
  );
}
