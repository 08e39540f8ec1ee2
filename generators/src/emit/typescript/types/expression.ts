import { literal, propertyKey } from "../../syntax.js";

/** A TypeScript type, with just enough structure to be broken over lines. A string is never broken. */
export type Expression =
  | string
  | { readonly kind: "union" | "intersection"; readonly parts: readonly Expression[] }
  | { readonly kind: "list"; readonly items: Expression }
  | { readonly kind: "nonEmptyList"; readonly items: Expression }
  | { readonly kind: "object"; readonly properties: readonly Property[] };

export interface Property {
  /** As it stands before the colon, with its question mark. */
  readonly key: string;
  readonly type: Expression;
}

export const INDEX_KEY = "[key: string]";

const INHERITED_KEYS = new Set([
  "constructor",
  "hasOwnProperty",
  "isPrototypeOf",
  "propertyIsEnumerable",
  "toLocaleString",
  "toString",
  "valueOf",
]);

export function union(types: readonly Expression[]): Expression {
  const flat = types.flatMap((type) =>
    typeof type !== "string" && type.kind === "union" ? type.parts : [type],
  );
  const parts = [...new Set(flat)].filter((part) => part !== "never");
  if (parts.includes("unknown")) return "unknown";
  return parts.length > 1 ? { kind: "union", parts } : (parts[0] ?? "never");
}

export function intersection(parts: readonly Expression[]): Expression {
  return parts.length > 1 ? { kind: "intersection", parts } : (parts[0] ?? "unknown");
}

export function collection(kind: "list" | "map", items: Expression): Expression {
  return kind === "list"
    ? { kind, items }
    : { kind: "object", properties: [{ key: INDEX_KEY, type: items }] };
}

export function property(name: string, type: Expression, optional: boolean): Property {
  const key = propertyKey(name);
  if (!optional) return { key, type };
  // An object without such a key still inherits one, and TypeScript would refuse it for that.
  const inherited = INHERITED_KEYS.has(name) ? [`globalThis.Object[${literal(name)}]`] : [];
  return { key: `${key}?`, type: union([type, ...inherited]) };
}

export function oneLine(type: Expression): string {
  if (typeof type === "string") return type;
  switch (type.kind) {
    case "union":
      return type.parts.map(oneLine).join(" | ");
    case "intersection":
      return type.parts.map(oneLine).join(" & ");
    case "list":
      return isCompound(type.items) ? `(${oneLine(type.items)})[]` : `${oneLine(type.items)}[]`;
    case "nonEmptyList":
      return `[${oneLine(type.items)}, ...${oneLine(collection("list", type.items))}]`;
    case "object":
      return `{ ${type.properties.map(({ key, type }) => `${key}: ${oneLine(type)}`).join("; ")} }`;
  }
}

/** Tells whether a type needs parentheses to be the item of a list. */
export function isCompound(type: Expression): boolean {
  return typeof type !== "string" && "parts" in type;
}
