import type { Role } from "../runtime/definition.js";

const ROLES: ReadonlyMap<string, Role> = new Map([
  ["lastUpdatedDate", "issue-time"],
  ["developerCredentialVerified", "issuer-confirmation"],
  ["schemaVersion", "format-version"],
]);

/**
 * Gives the role that a name alone had in the first release, whose generated definitions state no roles.
 * The compiler reads the same conventions for spec files from its `defaults/first-release.yaml`.
 */
export function inferRole(name: string): Role | undefined {
  return name.endsWith("Score") ? "evaluation-score" : ROLES.get(name);
}
