import { countryCode } from "./text/countries";
import { asGiven, type Patch, patched, trimmed } from "./patch";

/** A customer whose tasks are routed. */
export interface Account {
  readonly id: string;
  readonly name: string | null;
  /** An ISO 3166 alpha-2 code. */
  readonly country: string | null;
  readonly department: string | null;
  readonly ownerId: string | null;
}

/** The account after an upsert. `old` is undefined for a new account. */
export function patchAccount(old: Account | undefined, patch: Patch<Account>): Account {
  return {
    id: patch.id,
    name: patched(patch.name, old?.name, null, trimmed),
    country: patched(patch.country, old?.country, null, countryCode),
    department: patched(patch.department, old?.department, null, trimmed),
    ownerId: patched(patch.ownerId, old?.ownerId, null, asGiven),
  };
}
