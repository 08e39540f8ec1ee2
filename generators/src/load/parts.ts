import type { Credential } from "../model/spec.js";
import type { Sensitivity } from "../model/terms.js";
import { concrete, type Field, type Type } from "../model/types.js";

/** A field as written, and the sensitivity of the value that holds it. */
interface Part {
  readonly field: Field;
  readonly outer: Sensitivity;
}

/**
 * Lists each field once for each sensitivity that its holder has somewhere. Lint needs them as written,
 * because the plan keeps only the overrides that apply.
 */
export function listParts(credentials: readonly Credential[]): Part[] {
  const parts: Part[] = [];
  const entered = new Map<Type, Sensitivity[]>();
  const visit = (written: Type, outer: Sensitivity): void => {
    const type = concrete(written);
    const earlier = entered.get(type) ?? [];
    if (earlier.includes(outer)) return;
    entered.set(type, [...earlier, outer]);
    if (type.kind === "list" || type.kind === "map") visit(type.items, outer);
    if (type.kind === "union")
      for (const each of type.alternatives) visit(each.type, each.sensitivity ?? outer);
    for (const field of type.kind === "object" ? type.fields : []) {
      parts.push({ field, outer });
      visit(field.type, field.sensitivity ?? outer);
    }
  };
  for (const { type } of credentials) visit(type, "public");
  return parts;
}
