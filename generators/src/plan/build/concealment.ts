import type { LinkedPlan } from "../format/plan.js";
import type { Alternative, Field, Type } from "../format/types.js";
import { listChildren } from "../types.js";

/** What holds a part of a value: a field, an alternative, or the list, map or open object itself. */
export type Holder = Field | Alternative | Type;

/** Finds the holders of values that are not public, in any place where they are used. */
export function findConcealed({ credentials }: LinkedPlan): Set<Holder> {
  const concealed = new Set<Holder>();
  const visited = { public: new Set<Type>(), other: new Set<Type>() };
  const visit = (type: Type, isPublic: boolean): void => {
    const seen = isPublic ? visited.public : visited.other;
    if (seen.has(type)) return;
    seen.add(type);
    if (!isPublic) concealed.add(type);
    const parts =
      type.kind === "object" ? type.fields : type.kind === "union" ? type.alternatives : undefined;
    for (const part of parts ?? []) {
      const isPartPublic = isPublic && (part.sensitivity ?? "public") === "public";
      if (!isPartPublic) concealed.add(part);
      visit(part.type, isPartPublic);
    }
    if (!parts) for (const child of listChildren(type)) visit(child, isPublic);
  };
  for (const { type } of credentials) visit(type, true);
  return concealed;
}
