import type { Role } from "../../plan/index.js";
import type { Difference } from "./change.js";

/** The roles on which a manifest relies: it leaves the field out, or gives an evaluation there. */
const RELIED_ON: readonly Role[] = [
  "issue-time",
  "issuer-confirmation",
  "evaluation-score",
  "status-entries",
];

/** Reports a change of a field's role. It is major when a manifest or an SD-JWT that was good would be refused. */
export function compareRoles(place: string, before: Role = "none", after: Role = "none"): Difference[] {
  if (before === after) return [];
  // An SD-JWT may have been issued with the field as a disclosure, which a format's version must not be.
  const breaks = RELIED_ON.includes(before) || after === "format-version" || after === "status-entries";
  return [
    { bump: breaks ? "major" : "minor", place, message: `The role changed from ${before} to ${after}.` },
  ];
}
