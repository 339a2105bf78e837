import { hash } from "node:crypto";
import type { Role } from "./roles";

export interface NewKey {
  readonly name: string;
  readonly role: Role;
  readonly profile?: string;
  /** Whose key it is. The role `clerk` needs one, and no other takes one. */
  readonly clerkId?: string;
}

/** What is stored of a key. The key itself is not. */
export interface ApiKey {
  readonly hash: string;
  readonly name: string;
  readonly role: string;
  readonly profile: string | null;
  readonly clerkId: string | null;
  readonly createdAt: number;
  readonly revokedAt: number | null;
}

/** A key is 256 random bits, which no one can guess from a hash, so a fast hash is enough. */
export function hashOfKey(key: string): string {
  return hash("sha256", key);
}
