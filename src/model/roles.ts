/** What a key may do. Each role may do all that the ones before it may. */
export const ROLES = ["clerk", "reader", "router", "admin"] as const;

export type Role = (typeof ROLES)[number];

/** Whether a caller with `role` may do what takes at least `needed`. */
export function roleAllows(role: Role, needed: Role): boolean {
  return ROLES.indexOf(role) >= ROLES.indexOf(needed);
}
