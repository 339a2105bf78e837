import type { Engine } from "../../engine/engine";
import { conditions, filters, pickers, strategies } from "../../routing/families";

/**
 * The profiles of active keys that no plug-in serves. Their callers get the default classes, so
 * nothing else would show that a `--plugin` was left out or a profile misspelt.
 */
export async function unservedProfiles(engine: Engine): Promise<string[]> {
  const served = [strategies, filters, pickers, conditions]
    .flatMap((family) => engine.strategies.kit.catalog(family))
    .flatMap(({ profiles }) => profiles);
  const wanted = (await engine.keys.all())
    .filter(({ revokedAt }) => revokedAt === null)
    .flatMap(({ profile }) => profile ?? []);
  return [...new Set(wanted)].filter((profile) => !served.includes(profile));
}
