import { IANAZone } from "luxon";
import { quote } from "../text/names";

/** A stretch of time, `from` included and `until` not, in which a zone keeps one offset. */
export interface OffsetSpan {
  readonly from: number;
  readonly until: number;
  /** Milliseconds to add to an instant to get the wall-clock time. */
  readonly offset: number;
}

export const DAY = 86_400_000;

/** The runtime takes these, though IANA has none of them. The last place of each is its guess. */
const MISLEADING = new Map(
  Object.entries({
    ACT: ["America/Rio_Branco", "Australia/Sydney", "Australia/Darwin"],
    ART: ["America/Argentina/Buenos_Aires", "Africa/Cairo"],
    AST: ["America/Halifax", "Asia/Riyadh", "America/Anchorage"],
    BST: ["Europe/London", "Asia/Dhaka"],
    CST: ["Asia/Shanghai", "America/Havana", "America/Chicago"],
    ECT: ["America/Guayaquil", "Europe/Paris"],
    IST: ["Europe/Dublin", "Asia/Jerusalem", "Asia/Kolkata"],
    MIT: ["Pacific/Marquesas", "Pacific/Apia"],
    NST: ["America/St_Johns", "Pacific/Auckland"],
    SST: ["Pacific/Pago_Pago", "Asia/Singapore", "Pacific/Guadalcanal"],
  }),
);

const validZones = new Set<string>();
/** Asking the runtime for an offset is slow, and all clerks of a zone ask about the same instant. */
const latestSpans = new Map<string, OffsetSpan>();

/** Whether the runtime knows `name` as an IANA time zone. */
export function isTimeZone(name: string): boolean {
  const key = name.toLowerCase();
  if (!validZones.has(key) && /^[a-z]/.test(key) && IANAZone.isValidZone(name)) validZones.add(key);
  return validZones.has(key);
}

/** Why `name` will not do as a time zone in new input, if it will not. */
export function faultInTimeZone(name: string): string | undefined {
  const meant = MISLEADING.get(name.toUpperCase());
  if (meant) {
    const names = meant.map(quote).join(" or ");
    return `${quote(name)} is an abbreviation, and could be taken for another place. Did you mean ${names}?`;
  }
  if (isTimeZone(name)) return undefined;
  return `${quote(name)} is not a known time zone. Give an IANA name such as "Europe/Copenhagen".`;
}

/** A span of at most one UTC day around `time` in which the zone's offset does not change. */
export function offsetSpan(zoneName: string, time: number): OffsetSpan {
  const key = zoneName.toLowerCase();
  const latest = latestSpans.get(key);
  if (latest && latest.from <= time && time < latest.until) return latest;

  const zone = IANAZone.create(key);
  const offsetAt = (instant: number): number => Math.round(zone.offset(instant) * 60_000);
  const offset = offsetAt(time);
  /** The instant nearest to `limit` that still has `offset`. No zone changes twice in a day. */
  const reach = (limit: number): number => {
    if (offsetAt(limit) === offset) return limit;
    let [inside, outside] = [time, limit];
    while (Math.abs(outside - inside) > 1) {
      const middle = Math.floor((inside + outside) / 2);
      if (offsetAt(middle) === offset) inside = middle;
      else outside = middle;
    }
    return inside;
  };
  const midnight = Math.floor(time / DAY) * DAY;
  const span = { from: reach(midnight), until: reach(midnight + DAY - 1) + 1, offset };
  latestSpans.set(key, span);
  return span;
}
