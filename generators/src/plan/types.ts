import type { FieldPath, TimeFormat } from "../model/terms.js";
import type { Check, JsonKind } from "./format/checks.js";
import type { Rule } from "./format/conditions.js";
import type {
  AnyType,
  ConcreteType,
  Field,
  ListType,
  MapType,
  NamedType,
  Type,
  UnionType,
} from "./format/types.js";

export { findField } from "../model/types.js";

export const ANY: AnyType = { kind: "any", checks: [] };

/**
 * Follows names until the type is one of the language's own.
 *
 * @example
 * ```ts
 * const isList = resolveType(field.type).kind === "list";
 * ```
 */
export function concrete(type: Type): ConcreteType {
  return type.kind === "named" ? concrete(type.type) : type;
}

type Form = Exclude<ConcreteType, UnionType>;

const unionForms = new WeakMap<UnionType, readonly Form[]>();

/** Lists every form that a value of this type can take, each once, with names followed and unions flattened. */
export function listForms(type: Type): readonly Form[] {
  const resolved = concrete(type);
  if (resolved.kind !== "union") return [resolved];
  const forms = unionForms.get(resolved) ?? [
    ...new Set(resolved.alternatives.flatMap((each) => listForms(each.type))),
  ];
  unionForms.set(resolved, forms);
  return forms;
}

/** Lists the types directly inside this one. A name leads to what it stands for. */
export function listChildren(type: Type): Type[] {
  switch (type.kind) {
    case "named":
      return [type.type];
    case "object":
      return [...type.fields, ...(type.patternKeys ?? []), type.keys]
        .flatMap((part) => part?.type ?? [])
        .concat(type.others ?? []);
    case "list":
      return type.contains ? [type.items, type.contains.type] : [type.items];
    case "map":
      return type.keys ? [type.items, type.keys.type] : [type.items];
    case "union":
      return type.alternatives.map((alternative) => alternative.type);
    case "string":
    case "number":
    case "boolean":
    case "enum":
    case "any":
      return [];
  }
}

/** Lists these types and all those inside them, each once. */
export function listReachable(...roots: readonly Type[]): Type[] {
  const types = new Set(roots);
  for (const type of types) for (const child of listChildren(type)) types.add(child);
  return [...types];
}

const recursive = new WeakMap<Type, boolean>();

/** Whether a type contains itself, directly or through others. */
export function isRecursive(type: Type): boolean {
  const result = recursive.get(type) ?? listReachable(...listChildren(type)).includes(type);
  recursive.set(type, result);
  return result;
}

/** Lists the shared types that these use at any depth, each once, after those that it uses itself. */
export function listSharedTypes(...roots: readonly Type[]): NamedType[] {
  const visited = new Set<Type>();
  const visit = (type: Type): NamedType[] => {
    if (visited.has(type)) return [];
    visited.add(type);
    return [...listChildren(type).flatMap(visit), ...(type.kind === "named" ? [type] : [])];
  };
  return roots.flatMap(visit);
}

/** A rule, and the way to the first object that it tests, with `*` for each item. */
export interface PlacedRule {
  readonly rule: Rule;
  readonly at: FieldPath;
}

/** Lists every rule that applies to a value of a type, each once: its own, then those of the types inside it. */
export function listRules(root: Type): PlacedRule[] {
  const visited = new Set<Type>();
  const visit = (type: Type, at: FieldPath): PlacedRule[] => {
    if (visited.has(type)) return [];
    visited.add(type);
    if (type.kind === "object") {
      const inner = type.fields.flatMap((field) => visit(field.type, [...at, field.name]));
      return [...type.rules.map((rule) => ({ rule, at })), ...inner];
    }
    if (type.kind === "list" || type.kind === "map") return visit(type.items, [...at, "*"]);
    return listChildren(type).flatMap((child) => visit(child, at));
  };
  return visit(root, []);
}

/** Finds the format of a type whose values are all dates, or all date-times. */
export function findTimeFormat(type: Type): TimeFormat | undefined {
  const [name, ...others] = new Set(
    listForms(type).map((form) => form.kind === "string" && form.format?.name),
  );
  return others.length === 0 && (name === "date" || name === "date-time") ? name : undefined;
}

const JSON_KINDS: Record<Exclude<ConcreteType["kind"], "union">, JsonKind[]> = {
  string: ["string"],
  enum: ["string"],
  number: ["number"],
  boolean: ["boolean"],
  object: ["object"],
  map: ["object"],
  list: ["array"],
  any: ["string", "number", "boolean", "object", "array", "null"],
};

/** Lists the kinds of JSON value that a type can accept. */
export function listJsonKinds(type: Type): JsonKind[] {
  return [...new Set(listForms(type).flatMap(({ kind }) => JSON_KINDS[kind]))];
}

/** Whether an object must have the field's key, if only with `null`. */
export function needsKey({ required, absentAs }: Field): boolean {
  return required || absentAs === "null";
}

/** Whether the field may hold `null`. */
export function isNullable({ required, absentAs }: Field): boolean {
  return !required && absentAs !== "missing";
}

/** Whether an item of a list, or a value of a map, may be `null`. */
export function hasNullItems({ items, nullItems }: ListType | MapType): boolean {
  return nullItems ?? listForms(items).some(({ kind }) => kind === "any");
}

/** Whether a union's tag may not be public in some alternative, so that a finding must suggest no value for it. */
export function concealsTag({ tag, alternatives }: Extract<Check, { check: "oneOf" }>): boolean {
  return alternatives
    .flatMap(({ type }) => listForms(type))
    .some(({ checks }) => checks.some((each) => each.check === "field" && each.name === tag && each.conceal));
}
