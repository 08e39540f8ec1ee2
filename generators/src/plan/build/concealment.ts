import type { LinkedPlan } from "../format/plan.js";
import type { Alternative, Field, ObjectType, Type } from "../format/types.js";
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
    if (type.kind !== "object" && type.kind !== "union") {
      for (const child of listChildren(type)) visit(child, isPublic);
      return;
    }
    for (const part of type.kind === "object" ? type.fields : type.alternatives) {
      const isPartPublic = isPublic && (part.sensitivity ?? "public") === "public";
      if (!isPartPublic) concealed.add(part);
      visit(part.type, isPartPublic);
    }
    if (type.kind === "object") visitOtherKeys(type, isPublic);
  };
  const visitOtherKeys = ({ others, patternKeys = [] }: ObjectType, isPublic: boolean): void => {
    if (others) visit(others, isPublic);
    for (const { type } of patternKeys) visit(type, isPublic);
  };
  for (const { type } of credentials) {
    visit(type, true);
    // An undeclared top-level key counts as restricted, as it does in a view.
    concealed.add(type);
    visitOtherKeys(type, false);
  }
  return concealed;
}
