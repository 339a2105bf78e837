import type { Report } from "../report/report";
import { duration, localTime } from "../format";
import { breakdowns, comparison, headline, whyNeverPlaced } from "../report/wording";
import { barChart } from "./bar-chart";
import { breakdownBars, clerkBars, loadBars, waitBars } from "./bars";
import { findings } from "./findings";
import { type Markup, markup } from "./markup";
import { queueChart } from "./queue-chart";
import { colourOf, STYLE } from "./style";

const MOST_CLERKS_LISTED = 25;
const BUSIEST_LISTED = 10;

/** The report as one page that needs no script and no other file. */
export function pageOf(report: Report, zone: string): string {
  const { strategies } = report;
  const names = strategies.map(
    ({ label }, index) =>
      markup`<span><span class="swatch" style="background: ${colourOf(index)}"></span>${label}</span>`,
  );
  const legend = markup`<p class="legend">${names}</p>`;
  const inputs = strategies.map(
    ({ label, input }) =>
      markup`<h3>${label}</h3>${input ? markup`<code>${JSON.stringify(input)}</code>` : "The strategy that is stored with each task."}`,
  );
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Allot simulation</title>
<style>${STYLE}</style>
</head>
<body>
<h1>How the work would have been shared out</h1>
<p>A replay of ${headline(report, zone)}.
It assumes that a task takes the same time whoever gets it.</p>
${report.ranking === null ? "" : markup`<p class="ranking">${report.ranking}</p><ul>${findings(report)}</ul>`}
<section><h2>The figures</h2>
<p>A task is placed when a clerk gets it. Its wait lasts from its arrival until then, nights and
weekends included. The service level is the share of all tasks that were placed in time, which is
within ${duration(report.withinSeconds)}. Unevenness is 0 if all clerks get equally many tasks, and near 1 if one gets all.</p>
${figures(report, names)}</section>
<section><h2>How long the queue was</h2>${queue(report, zone)}</section>
<section><h2>How long tasks waited</h2>${waits(report, legend)}</section>
<section><h2>Who got the work</h2>${load(report, legend)}</section>
${neverPlaced(report)}
<section><h2>The strategies in full</h2>${inputs}</section>
</body>
</html>
`.text;
}

function figures(report: Report, names: readonly Markup[]): Markup {
  const bodies = comparison(report).map(({ title, rows }) => {
    const lines = rows.map(
      ([name, ...cells]) => markup`
<tr><th scope="row">${name}</th>${cells.map((cell) => markup`<td>${cell}</td>`)}</tr>`,
    );
    return markup`
<tbody><tr><th scope="rowgroup" colspan="${names.length + 1}">${title}</th></tr>${lines}</tbody>`;
  });
  const heads = names.map(
    (name) => markup`<th scope="col" style="width: ${72 / names.length}%">${name}</th>`,
  );
  return markup`<div class="wide"><table><thead><tr><td></td>${heads}</tr></thead>${bodies}</table></div>`;
}

function queue({ strategies }: Report, zone: string): Markup {
  const queue = strategies[0]?.queue;
  if (!queue?.longest.length) return markup`<p>There never was a queue.</p>`;
  const day = localTime(Date.parse(queue.from), zone).toFormat("d MMMM yyyy");
  return markup`
<p>The most tasks waiting at once, in steps of ${duration(queue.periodSeconds)}. The chart starts on
${day}, as no task waited before. A queued task that no one can take stays to the end.</p>
${queueChart(strategies, zone)}`;
}

function waits(report: Report, legend: Markup): Markup {
  const bars = waitBars(report);
  if (bars.length === 0) return markup`<p>Every task was placed at once.</p>`;
  const byGroup = breakdowns(report).map(
    (it) => markup`<h3>${it.title}</h3>${legend}${barChart(it.title, breakdownBars(it))}`,
  );
  return markup`
<p>The tasks that were not placed at once, with their share of all tasks. Lower rows are worse.</p>
${legend}${barChart("Tasks by their wait", bars)}${byGroup}`;
}

function load(report: Report, legend: Markup): Markup {
  const isShort = report.clerks <= MOST_CLERKS_LISTED;
  const perClerk = markup`
<p>The tasks that each clerk got, and the handling time of those tasks added up.</p>
${legend}${barChart("Tasks per clerk", clerkBars(report, isShort ? report.clerks : BUSIEST_LISTED))}`;
  if (isShort) return perClerk;
  return markup`
<p>How many clerks got how many tasks.</p>
${legend}${barChart("Clerks by their number of tasks", loadBars(report))}
<h3>The ${BUSIEST_LISTED} busiest clerks</h3>${perClerk}`;
}

function neverPlaced({ strategies }: Report): Markup | string {
  const lists = strategies
    .filter((it) => it.neverPlaced > 0)
    .map((strategy) => {
      const rows = whyNeverPlaced(strategy).map(
        ([tasks, why]) => markup`<tr><td>${tasks}</td><th scope="row">${why}</th></tr>`,
      );
      return markup`<h3>${strategy.label}</h3><table class="reasons">${rows}</table>`;
    });
  if (lists.length === 0) return "";
  return markup`<section><h2>Why tasks were never placed</h2>${lists}</section>`;
}
