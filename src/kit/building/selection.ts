import type { Branch, Variant } from "./registry";

/** A branch that takes part in selection, as one profile sees it. */
export interface Selectable {
  readonly name: string;
  /** The instances with `paramsFor` and with `cost`. */
  readonly offering: Variant["strategy"];
  readonly estimator: Variant["strategy"] | undefined;
  readonly priority: number;
}

/** A profile that is not listed sees what `undefined` does. */
export type SelectableByProfile = ReadonlyMap<string | undefined, Selectable[]>;

/** The branches that take part in selection, in the order of listing. */
export function selectableByProfile(branches: readonly Branch[]): SelectableByProfile {
  const profiles = new Set(branches.flatMap(({ variants }) => [...variants.keys()]));
  return new Map(
    [...profiles].map((profile) => [profile, branches.flatMap((it) => asSeenBy(profile, it))]),
  );
}

/** What a profile's class does not say about selection, the default class says for it. */
function asSeenBy(profile: string | undefined, { name, variants }: Branch): Selectable | [] {
  const serving = [profile, undefined].flatMap((it) => variants.get(it) ?? []);
  const strategies = serving.map(({ strategy }) => strategy);
  const offering = strategies.find((it) => it.paramsFor);
  if (!offering) return [];
  const [priority = 0] = serving.flatMap(({ definition }) => definition.priority ?? []);
  return { name, offering, estimator: strategies.find((it) => it.cost), priority };
}
