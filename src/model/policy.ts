import { Refusal } from "./errors";
import { quote } from "./text/names";
import type { StoredInput } from "./tasks/task";

/** The size of a strategy input and the policies it refers to, known without its plug-ins. */
export interface Outline {
  readonly depth: number;
  readonly strategies: number;
  readonly uses: readonly PolicyUse[];
}

/** A reference to a policy, at some depth of an input. */
export interface PolicyUse {
  readonly name: string;
  /** Null for the latest. */
  readonly version: number | null;
  readonly orDefault: boolean;
  readonly depth: number;
}

/** One saved version of a named strategy. */
export interface Policy {
  readonly name: string;
  readonly version: number;
  readonly strategy: StoredInput;
  readonly outline: Outline;
  readonly createdAt: number;
  /** The name of the key that saved it. */
  readonly savedBy: string | null;
  /** It can be read, but no longer routes. */
  readonly removed: boolean;
}

/** The policy that `auto` and `orDefault` fall back on. */
export const DEFAULT_POLICY = "default";

/** The version of a policy that routes: the one asked for, else the latest. */
export function versionInUse(
  versions: readonly Policy[],
  version: number | null | undefined,
): Policy | undefined {
  return versions.findLast((it) => !it.removed && it.version === (version ?? it.version));
}

/** The refusal of a name or version that does not route. */
export function noSuchPolicy(name: string, version: number | null | undefined): Refusal {
  const message = version
    ? `The policy ${quote(name)} has no version ${version} in use.`
    : `There is no policy ${quote(name)}.`;
  return new Refusal("NOT_FOUND", message);
}
