import type { Rule } from "./conditions.js";
import type { PlacedRule } from "./spec.js";
import type { FieldPath } from "./terms.js";
import { listChildren, type Type } from "./types.js";

/** Every rule that applies to a credential or a field, each once: its own, then those of the types inside it. */
export function listRules(credential: { readonly type: Type }): PlacedRule[] {
  const found = new Map<Rule, FieldPath>();
  const visited = new Set<Type>();
  const visit = (type: Type, at: FieldPath): void => {
    if (visited.has(type)) return;
    visited.add(type);
    if (type.kind === "object") {
      for (const rule of type.rules) found.set(rule, at);
      for (const field of type.fields) visit(field.type, [...at, field.name]);
    } else {
      const inner = type.kind === "list" || type.kind === "map" ? [...at, "*"] : at;
      for (const child of listChildren(type)) visit(child, inner);
    }
  };
  visit(credential.type, []);
  return [...found].map(([rule, at]) => ({ rule, at }));
}
