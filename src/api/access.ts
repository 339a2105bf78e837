import type { Role } from "../model/roles";

/** What a caller's key allows and selects. */
export interface Access {
  readonly role: Role;
  readonly profile?: string;
  /** The key's name. A server without keys has none. */
  readonly actor?: string;
  /** Whose key it is, if its role is `clerk`. */
  readonly clerkId?: string;
}
