import type { FieldSummary, Role } from "../runtime/definition.js";
import { inferRole } from "./first-release.js";

/** Gives a field's role. Read it through this, so that definitions from before there were roles keep theirs. */
export function readRole({ name, role }: Pick<FieldSummary, "name" | "role">): Role {
  return role ?? inferRole(name) ?? "none";
}
