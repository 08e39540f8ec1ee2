import { Problem } from "../problem.js";

/** From the least to the most. Each role may do all that those before it may. */
export const ROLES = ["applicant", "reviewer", "admin"] as const;

/**
 * What an API key may do. An applicant applies, a reviewer also decides and suspends, and an admin may do everything.
 *
 * @example
 * ```ts
 * const role: Role = "reviewer";
 * ```
 */
export type Role = (typeof ROLES)[number];

/** The holder of a valid API key. */
export interface Caller {
  /** The key's id. */
  readonly id: string;
  /** Keys with one name are one party: they share applications and credentials. */
  readonly name: string;
  readonly role: Role;
}

export function hasRole({ role }: Pick<Caller, "role">, needed: Role): boolean {
  return ROLES.indexOf(role) >= ROLES.indexOf(needed);
}

export function demandRole(caller: Caller, needed: Role): void {
  if (hasRole(caller, needed)) return;
  throw new Problem("forbidden", `This needs the role ${needed}, and the key has the role ${caller.role}.`);
}
