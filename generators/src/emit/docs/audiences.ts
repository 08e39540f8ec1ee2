import type { Credential, Projection } from "../../plan/index.js";
import type { Section } from "./outline.js";

/** Lists, for each field, the profiles that can learn something of it: its value, a part of it, or a fact about it. */
export function findAudiences({ views }: Credential, root: Section): Map<Section, string[]> {
  const audiences = new Map<Section, string[]>();
  for (const { profile, projection } of views) {
    const seen = new Set<Section>();
    markSeen(projection, root, seen);
    for (const section of seen) audiences.set(section, [...(audiences.get(section) ?? []), profile]);
  }
  return audiences;
}

function markSeen(start: Projection, parent: Section, seen: Set<Section>): void {
  // A set's iterator also visits what is added on the way, and each only once, so a list may contain itself.
  const projections = new Set([start]);
  for (const projection of projections) {
    if (projection.kind === "list" || projection.kind === "map") projections.add(projection.each);
    for (const branch of projection.kind === "union" ? projection.alternatives : [])
      if (branch.projection) projections.add(branch.projection);
    for (const { name, outcome, exception } of projection.kind === "object" ? projection.members : []) {
      const section = parent.children.get(name);
      for (const each of exception ? [outcome, exception.outcome] : [outcome]) {
        if (!section || each.kind === "hidden") continue;
        seen.add(section);
        if (each.kind === "value") markSeen(each.projection, section, seen);
      }
    }
  }
}
