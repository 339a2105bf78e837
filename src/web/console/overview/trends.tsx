import { Group, NativeSelect, Stack } from "@mantine/core";
import { lazy, type ReactNode, Suspense } from "react";
import { useRead } from "../api/hooks";
import { DepartmentFilter } from "../forms/choices";
import { type FiguresFragment, TrendsDocument } from "../generated/graphql";
import { useAddress } from "../ui/address";
import { formatDuration, formatNumber, formatShare } from "../ui/format";
import { Panel } from "../ui/layout";
import { Empty, Loaded } from "../ui/states";
import { useClock } from "../ui/time";
import { DEFAULT_PERIOD, endOfStep, PERIODS } from "./periods";

const Charts = lazy(() => import("./charts"));

/** The waits, in seconds, that the service level can be measured against. */
const TARGETS = [20, 60, 300, 900, 3600, 14_400, 86_400];
const DEFAULT_TARGET = 60;

/** Figures and charts for the tasks that arrived in a period. */
export function Trends(): ReactNode {
  const address = useAddress();
  const period = PERIODS.find(({ value }) => value === address.get("period")) ?? DEFAULT_PERIOD;
  const target = TARGETS.find((it) => String(it) === address.get("within")) ?? DEFAULT_TARGET;
  const end = useClock((now) => endOfStep(period, now));
  const query = useRead(
    TrendsDocument,
    {
      from: new Date(end - period.steps * period.stepSeconds * 1000).toISOString(),
      to: new Date(end).toISOString(),
      stepSeconds: period.stepSeconds,
      department: address.get("department"),
      withinSeconds: target,
    },
    // A long period costs the server more, and hardly changes from second to second.
    { refresh: period.stepSeconds < 60 ? "live" : "slow", keepLast: true },
  );
  const filters = (
    <Group gap="xs">
      <NativeSelect
        size="xs"
        aria-label="Period"
        data={PERIODS.map(({ value, label }) => ({ value, label }))}
        value={period.value}
        onChange={(event) => address.filter({ period: event.target.value })}
      />
      <DepartmentFilter compact />
      <NativeSelect
        size="xs"
        aria-label="Target for the wait"
        data={TARGETS.map((it) => ({ value: String(it), label: `Target: ${formatDuration(it)}` }))}
        value={target}
        onChange={(event) => address.filter({ within: event.target.value })}
      />
    </Group>
  );
  return (
    <Panel title="Over time" tools={filters}>
      <Loaded query={query}>
        {({ statistics, statisticsSeries }) =>
          statistics.arrived === 0 ? (
            <Empty title="No tasks arrived in this period">Choose a longer one to see more.</Empty>
          ) : (
            <Stack>
              <Figures figures={statistics} target={target} />
              <Suspense fallback={<div style={{ height: 238 }} />}>
                <Charts period={period} series={statisticsSeries} />
              </Suspense>
            </Stack>
          )
        }
      </Loaded>
    </Panel>
  );
}

function Figures({ figures, target }: { figures: FiguresFragment; target: number }): ReactNode {
  const shown = {
    Arrived: formatNumber(figures.arrived),
    Assigned: formatNumber(figures.assigned),
    Completed: formatNumber(figures.completed),
    "Average wait": formatDuration(figures.meanWaitSeconds),
    "95% waited at most": formatDuration(figures.p95WaitSeconds),
    [`Assigned within ${formatDuration(target)}`]: formatShare(figures.serviceLevel),
  };
  return (
    <dl className="figures">
      {Object.entries(shown).map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
