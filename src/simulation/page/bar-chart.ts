import { short } from "../format";
import { type Markup, markup } from "./markup";
import { CHART_WIDTH, colourOf } from "./style";

/** One bar for each strategy, under one name. */
export interface BarGroup {
  readonly name: string;
  readonly bars: readonly { readonly value: number; readonly text: string }[];
}

const NAME_WIDTH = 190;
const NAME_LENGTH = 22;
const TEXT_WIDTH = 290;
const BAR = 15;
const GAP = 12;

/** Horizontal bars with their figures beside them, so that no axis has to be read. */
export function barChart(title: string, groups: readonly BarGroup[]): Markup {
  const most = Math.max(1, ...groups.flatMap(({ bars }) => bars.map(({ value }) => value)));
  const scale = (CHART_WIDTH - NAME_WIDTH - TEXT_WIDTH) / most;
  const height = (groups[0]?.bars.length ?? 0) * BAR + GAP;
  const drawn = groups.map(({ name, bars }, place) => {
    const rows = bars.map(({ value, text }, index) => {
      const [y, width] = [GAP / 2 + index * BAR, value > 0 ? Math.max(1, value * scale) : 0];
      return markup`
<rect x="${NAME_WIDTH}" y="${y + 1}" width="${width}" height="${BAR - 2}" fill="${colourOf(index)}"/>
<text x="${NAME_WIDTH + width + 6}" y="${y + BAR - 3}" font-size="12">${text}</text>`;
    });
    return markup`
<g transform="translate(0 ${place * height})"><title>${name}</title><line x2="${CHART_WIDTH}"/>
<text x="${NAME_WIDTH - 12}" y="${height / 2 + 4}" text-anchor="end">${short(name, NAME_LENGTH)}</text>${rows}</g>`;
  });
  return chart(title, groups.length * height, drawn);
}

/** The frame of any chart. On a narrow screen it scrolls, and so stays legible. */
export function chart(title: string, height: number, content: readonly Markup[]): Markup {
  return markup`<div class="wide">
<svg viewBox="0 0 ${CHART_WIDTH} ${height}" role="img" aria-label="${title}">${content}</svg></div>`;
}
