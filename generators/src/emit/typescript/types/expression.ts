import { LINE_WIDTH, literal, propertyKey } from "../../syntax.js";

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

/**
 * The text that follows `lead` and a space, up to the semicolon. It starts with a line break when the
 * type is best set below the lead. Later lines are indented relative to the lead's own `indent`.
 */
export function layOut(lead: string, type: Expression, indent: number): string {
  const text = oneLine(type);
  if (indent + lead.length + text.length + 2 <= LINE_WIDTH) return text;
  const opensBlock =
    typeof type !== "string" &&
    type.kind !== "union" &&
    (type.kind !== "intersection" || type.parts.some((part) => typeof part !== "string"));
  return opensBlock ? broken(type, indent) : indented(`\n${broken(type, indent + 2)}`);
}

/** Moves every line but the first one level in. */
export function indented(text: string): string {
  return text.replaceAll("\n", "\n  ");
}

function isCompound(type: Expression): boolean {
  return typeof type !== "string" && "parts" in type;
}

function fitted(type: Expression, indent: number): string {
  const text = oneLine(type);
  return indent + text.length < LINE_WIDTH ? text : broken(type, indent);
}

function broken(type: Expression, indent: number): string {
  if (typeof type === "string") return type;
  const inner = (part: Expression): string => indented(fitted(part, indent + 2));
  switch (type.kind) {
    case "union":
      return type.parts.map((part) => `| ${inner(part)}`).join("\n");
    case "intersection":
      return type.parts.every((part) => typeof part === "string")
        ? type.parts.join(" &\n")
        : type.parts.map((part, index) => (index === 0 ? oneLine(part) : broken(part, indent))).join(" & ");
    case "list":
      return isCompound(type.items) ? `(\n  ${inner(type.items)}\n)[]` : `${broken(type.items, indent)}[]`;
    case "nonEmptyList":
      return `[\n  ${inner(type.items)},\n  ...${inner(collection("list", type.items))},\n]`;
    case "object": {
      const lines = type.properties.map(({ key, type }) => `${key}: ${layOut(`${key}:`, type, indent + 2)};`);
      return `{\n  ${indented(lines.join("\n"))}\n}`;
    }
  }
}
