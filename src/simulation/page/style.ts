import { Markup } from "./markup";

/** From the palette of Okabe and Ito, which colour-blind readers can tell apart. */
const COLOURS = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#555555"];

/** The width of every chart, in its own units. */
export const CHART_WIDTH = 880;

/** The colour of the strategy at this place in the report. */
export function colourOf(index: number): string {
  return COLOURS[index % COLOURS.length] ?? "black";
}

export const STYLE = new Markup(`
body { font: 16px/1.5 system-ui, sans-serif; color: #1c2430; background: #fff;
  max-width: ${CHART_WIDTH}px; margin: 2rem auto; padding: 0 1rem; overflow-wrap: break-word; }
h1 { margin-bottom: 0; }
h2 { margin: 2.5rem 0 0; }
h3 { margin: 1.5rem 0 0.25rem; font-size: 1rem; }
p { margin: 0.25rem 0 0.75rem; color: #4a5565; }
.ranking { margin-top: 1rem; padding: 0.75rem 1rem; background: #f2f4f7; color: inherit; font-weight: 600; }
.wide { overflow-x: auto; }
table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums; }
th, td { padding: 0.2rem 0.6rem; border-bottom: 1px solid #e3e7ed; text-align: right; }
td { white-space: nowrap; }
thead th { vertical-align: bottom; }
tbody th { text-align: left; font-weight: normal; }
tbody th[colspan] { font-weight: bold; background: #f2f4f7; }
.reasons td { vertical-align: top; width: 3rem; font-weight: bold; }
.legend { display: flex; flex-wrap: wrap; gap: 0 1.5rem; color: inherit; }
.swatch { display: inline-block; width: 0.75em; height: 0.75em; margin-right: 0.4em; }
svg { display: block; min-width: 640px; font-size: 13px; fill: #1c2430; }
svg line { stroke: #e3e7ed; }
code { font-size: 0.85rem; overflow-wrap: anywhere; }
section { break-inside: avoid; print-color-adjust: exact; }
`);
