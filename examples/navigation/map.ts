// A made-up map. Every road runs both ways.

export interface Road {
  readonly ends: readonly [string, string];
  readonly km: number;
  readonly minutes: number;
  /** Extra minutes in today's traffic. */
  readonly delay: number;
}

const ROADS: readonly Road[] = [
  { ends: ["Harbour", "Airport"], km: 40, minutes: 55, delay: 0 },
  { ends: ["Harbour", "Market"], km: 8, minutes: 20, delay: 5 },
  { ends: ["Market", "Airport"], km: 12, minutes: 25, delay: 5 },
  { ends: ["Harbour", "Bridge"], km: 14, minutes: 10, delay: 25 },
  { ends: ["Bridge", "Airport"], km: 16, minutes: 12, delay: 0 },
  { ends: ["Harbour", "Tunnel"], km: 15, minutes: 14, delay: 0 },
  { ends: ["Tunnel", "Airport"], km: 19, minutes: 16, delay: 2 },
];

export const PLACES = [...new Set(ROADS.flatMap((road) => road.ends))];

/** The places along the route whose roads weigh the least, by Dijkstra's algorithm. */
export function lightestRoute(from: string, to: string, weigh: (road: Road) => number): string[] {
  const open = [{ place: from, before: Array<string>(), weight: 0 }];
  const done = new Set<string>();
  for (let best = open.pop(); best; best = open.sort((a, b) => b.weight - a.weight).pop()) {
    const { place, weight } = best;
    const before = [...best.before, place];
    if (place === to) return before;
    done.add(place);
    for (const road of ROADS.filter(({ ends }) => ends.includes(place))) {
      const next = road.ends.find((end) => !done.has(end));
      if (next) open.push({ place: next, before, weight: weight + weigh(road) });
    }
  }
  return [];
}
