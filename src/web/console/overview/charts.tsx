import { Group, VisuallyHidden } from "@mantine/core";
import { memo, type ReactNode } from "react";
import { Bar, CartesianGrid, ComposedChart, Line, Tooltip, XAxis, YAxis } from "recharts";
import type { FiguresFragment, TrendsQuery } from "../generated/graphql";
import { formatDuration, formatNumber, formatShare } from "../ui/format";
import { labelOfStep, type Period } from "./periods";

type Point = FiguresFragment & { start: number };

interface ChartProps {
  title: string;
  period: Period;
  points: Point[];
  series: { figure: keyof FiguresFragment; name: string; color: string }[];
  format: (value: number) => string;
  /** The marks of the vertical axis. Without them, the chart shows counts as bars. */
  ticks?: number[];
}

/** Gaps between an axis's marks that are round as durations. */
const ROUND_SECONDS = [
  1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 21_600, 43_200,
];

const AXIS = { axisLine: false, tickLine: false, tick: { fill: "var(--muted)" } };
const TOOLTIP_STYLE = { background: "var(--surface)", borderColor: "var(--line)", borderRadius: 8 };

// Drawing is costly, and the page around the charts changes every second.
export default memo(Charts);

/** Arrivals, waits and service level, step by step. */
function Charts(props: { period: Period; series: TrendsQuery["statisticsSeries"] }): ReactNode {
  const points = props.series.map((it) => ({ ...it.statistics, start: Date.parse(it.from) }));
  const shared = { period: props.period, points };
  return (
    <div className="charts">
      <Chart
        {...shared}
        title="Arrivals"
        series={[{ figure: "arrived", name: "Tasks", color: "var(--series-1)" }]}
        format={formatNumber}
      />
      <Chart
        {...shared}
        title="Wait"
        series={[
          { figure: "p50WaitSeconds", name: "Median", color: "var(--series-1)" },
          { figure: "p95WaitSeconds", name: "95th percentile", color: "var(--series-2)" },
        ]}
        format={formatDuration}
        ticks={durationTicks(Math.max(...points.map((it) => it.p95WaitSeconds ?? 0)))}
      />
      <Chart
        {...shared}
        title="Service level"
        series={[{ figure: "serviceLevel", name: "Within target", color: "var(--series-3)" }]}
        format={formatShare}
        ticks={[0, 0.25, 0.5, 0.75, 1]}
      />
    </div>
  );
}

function durationTicks(longest: number): number[] {
  const gap =
    ROUND_SECONDS.find((it) => it * 4 >= longest) ?? Math.ceil(longest / 4 / 86_400) * 86_400;
  return [0, 1, 2, 3, 4].map((index) => index * gap);
}

function Chart(props: ChartProps): ReactNode {
  const { title, period, points, series, format, ticks } = props;
  return (
    <figure>
      <Group component="figcaption" justify="space-between" mb="xs">
        <h3>{title}</h3>
        <Group gap="sm" className="muted" aria-hidden>
          {series.map(({ name, color }) => (
            <span key={name}>
              <span className="swatch" style={{ background: color }} /> {name}
            </span>
          ))}
        </Group>
      </Group>
      <div aria-hidden>
        <ComposedChart
          responsive
          height={190}
          width="100%"
          data={points}
          margin={{ top: 10, right: 16 }}
          accessibilityLayer={false}
        >
          <CartesianGrid vertical={false} stroke="var(--line)" />
          <XAxis
            {...AXIS}
            dataKey="start"
            minTickGap={24}
            interval="equidistantPreserveStart"
            tickFormatter={(start: number) => labelOfStep(period, start, true)}
          />
          <YAxis
            {...AXIS}
            width="auto"
            allowDecimals={false}
            ticks={ticks}
            domain={[0, ticks?.at(-1) ?? "auto"]}
            tickFormatter={(value: number) => format(value).replaceAll(" ", "\u00a0")}
          />
          <Tooltip
            isAnimationActive={false}
            contentStyle={TOOLTIP_STYLE}
            itemStyle={{ color: "var(--text)" }}
            labelFormatter={(start) => labelOfStep(period, Number(start), false)}
            formatter={(value) => format(Number(value))}
          />
          {series.map(({ figure, name, color }) => {
            const shared = { dataKey: figure, name, isAnimationActive: false };
            return ticks ? (
              <Line
                key={name}
                {...shared}
                stroke={color}
                strokeWidth={2}
                dot={{ r: 1.5, fill: color }}
              />
            ) : (
              <Bar key={name} {...shared} fill={color} radius={[2, 2, 0, 0]} />
            );
          })}
        </ComposedChart>
      </div>
      <ChartAsTable {...props} />
    </figure>
  );
}

/** What a screen reader gets in place of the picture. */
function ChartAsTable({ period, points, series, format }: ChartProps): ReactNode {
  return (
    <VisuallyHidden component="div">
      <table>
        <thead>
          <tr>
            <th>From</th>
            {series.map(({ name }) => (
              <th key={name}>{name}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {points.map((point) => (
            <tr key={point.start}>
              <td>{labelOfStep(period, point.start, false)}</td>
              {series.map(({ figure }) => (
                <td key={figure}>{point[figure] == null ? "no data" : format(point[figure])}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </VisuallyHidden>
  );
}
