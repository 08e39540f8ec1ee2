import type { Spec } from "../../../model/spec.js";
import { childrenOf, type Type } from "../../../model/types.js";

/** The types that hold a value that is not public, in any place where they are used. */
export function discreetTypes({ credentials }: Spec): Set<Type> {
  const discreet = new Set<Type>();
  const open = new Set<Type>();
  const visit = (type: Type, isPublic: boolean): void => {
    const seen = isPublic ? open : discreet;
    if (seen.has(type)) return;
    seen.add(type);
    const parts =
      type.kind === "object" ? type.fields : type.kind === "union" ? type.alternatives : undefined;
    for (const part of parts ?? childrenOf(type).map((child) => ({ type: child, sensitivity: undefined }))) {
      visit(part.type, isPublic && (part.sensitivity ?? "public") === "public");
    }
  };
  for (const { type } of credentials) visit(type, true);
  return discreet;
}
