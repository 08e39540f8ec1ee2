import { isMultipleOf, type JsonObject } from "@beltic/core/runtime";
import { type FormatName, hasFormat } from "../model/formats.js";
import type { Scalar } from "../model/terms.js";
import type { Origin } from "./report.js";

export const KINDS = ["string", "number", "boolean", "array", "object"] as const;
export type Kind = (typeof KINDS)[number];

/** What a schema asks of a value, in one form for all drafts. */
export interface Constraints {
  /** An empty list is the schema `false`. */
  kinds?: readonly (Kind | "null")[];
  values?: readonly (Scalar | null)[];
  format?: FormatName;
  pattern?: string;
  minLength?: number;
  maxLength?: number;
  integer?: true;
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;
  prefix?: readonly Schema[];
  /** For the items after `prefix`. */
  items?: Schema;
  contains?: Schema;
  minContains?: number;
  maxContains?: number;
  minItems?: number;
  maxItems?: number;
  unique?: true;
  properties?: ReadonlyMap<string, Schema>;
  required?: readonly string[];
  /** `patternProperties`. */
  patterns?: ReadonlyMap<string, Schema>;
  /** For the keys that neither `properties` nor `patterns` cover. */
  others?: Schema;
  /** `propertyNames`. */
  keys?: Schema;
  minKeys?: number;
  maxKeys?: number;
  /** `allOf`, and what `$ref` and the dependencies stand for. */
  all?: readonly Schema[];
  anyOf?: readonly Schema[];
  oneOf?: readonly Schema[];
  not?: Schema;
  branch?: { readonly when: Schema; readonly so?: Schema; readonly otherwise?: Schema };
}

export interface Schema extends Constraints {
  readonly at: Origin;
  /** Set on the target of a reference. */
  name?: string;
  words?: Words;
  /** Its `x-beltic`. */
  facts?: JsonObject;
}

/** A schema's text for people. */
export interface Words {
  title?: string;
  description?: string;
  examples?: readonly unknown[];
  deprecated?: true | string;
}

export function listConstraints(schema: Schema): string[] {
  const keys = Object.entries(schema).flatMap(([key, value]) => (value === undefined ? [] : key));
  return keys.filter((key) => !["at", "name", "words", "facts"].includes(key));
}

/** Tells whether a schema is one that Beltic wrote for a rule. Its properties are tests, not fields. */
export function isRule({ facts }: Schema): boolean {
  return typeof facts?.rule === "string";
}

/** Lists the schemas that must all hold, each without its `all`, and those that lead to them first. */
export function flattened(schemas: readonly Schema[], seen: Set<Schema> = new Set()): Schema[] {
  return schemas.flatMap((schema) => {
    if (seen.has(schema)) return [];
    seen.add(schema);
    return isRule(schema) ? schema : [{ ...schema, all: undefined }, ...flattened(schema.all ?? [], seen)];
  });
}

/** Lists the schemas that apply to the same value as this one. */
export function listInPlace({ all = [], anyOf = [], oneOf = [], not, branch }: Schema): Schema[] {
  return [...all, ...anyOf, ...oneOf, not, branch?.when, branch?.so, branch?.otherwise].filter(
    (part) => part !== undefined,
  );
}

/** Lists the schemas directly inside this one. */
export function listInner(schema: Schema): Schema[] {
  const { prefix = [], items, contains, properties, patterns, others, keys } = schema;
  const named = [...(properties?.values() ?? []), ...(patterns?.values() ?? [])];
  return [...listInPlace(schema), ...prefix, items, contains, ...named, others, keys].filter(
    (part) => part !== undefined,
  );
}

/** Collects the schemas and all that `step` leads to from them. References may make that a cycle. */
export function reachable(schemas: readonly Schema[], step: (schema: Schema) => Schema[]): Set<Schema> {
  const found = new Set(schemas);
  for (const schema of found) for (const next of step(schema)) found.add(next);
  return found;
}

/** Collects what the parts of an object's schema ask of the value at a key. */
export function schemasAt(parts: readonly Schema[], name: string): Schema[] {
  return parts.flatMap(({ properties, patterns = [], others, keys }): Schema[] => {
    if (keys && !accepts(keys, name)) return [{ at: keys.at, kinds: [] }];
    const matching = [...patterns].flatMap(([pattern, part]) =>
      new RegExp(pattern, "u").test(name) ? part : [],
    );
    const own = [properties?.get(name) ?? [], matching].flat();
    return own.length > 0 || !others ? own : [others];
  });
}

/** Lets a schema accept `null` too. The rest of a schema says nothing of `null`, which its type has settled. */
export function orNull(schema: Schema): Schema {
  return { at: schema.at, anyOf: [{ at: schema.at, kinds: ["null"] }, schema] };
}

/** Finds the first such fact in the schemas' `x-beltic`. */
export function findFact(parts: readonly Schema[], name: string): unknown {
  return parts.map(({ facts }) => facts?.[name]).find((fact) => fact !== undefined);
}

/** Picks the tightest of the limits. */
export function tightest(pick: "min" | "max", limits: readonly (number | undefined)[]): number | undefined {
  const set = limits.filter((limit) => limit !== undefined);
  return set.length > 0 ? Math[pick](...set) : undefined;
}

/** Finds the tightest limit that any of the schemas sets with a keyword. */
export function findLimit(
  parts: readonly Schema[],
  key: `${"min" | "max"}${"Length" | "Items" | "Keys"}`,
): number | undefined {
  const limits = parts.map((part) => part[key]);
  return tightest(key.startsWith("min") ? "max" : "min", limits);
}

export function isTrivial(schema: Schema): boolean {
  return flattened([schema]).every((part) => listConstraints(part).length === 0);
}

/** Lists the kinds that a value other than `null` can have. It may name too many. */
export const inferKinds: (schema: Schema) => readonly Kind[] = remembered((schema) => {
  const { kinds, values, all = [], anyOf, oneOf } = schema;
  return KINDS.filter(
    (kind) =>
      (kinds?.includes(kind) ?? true) &&
      (values?.some((value) => value !== null && typeof value === kind) ?? true) &&
      all.every((part) => inferKinds(part).includes(kind)) &&
      [anyOf, oneOf].every((parts) => parts?.some((part) => inferKinds(part).includes(kind)) ?? true),
  );
});

/** Gives the values that a schema accepts, if it lists them. */
export const listValues: (schema: Schema) => readonly (Scalar | null)[] | undefined = remembered((schema) => {
  const choices = [schema.anyOf, schema.oneOf].map((parts) => parts?.map(listValues));
  const candidates =
    (inferKinds(schema).length === 0 ? [null] : schema.values) ??
    schema.all?.map(listValues).find(Boolean) ??
    choices.find((lists) => lists?.every(Boolean))?.flatMap((list) => list ?? []);
  return candidates && [...new Set(candidates)].filter((value) => accepts(schema, value));
});

const recallVerdicts = remembered(() => new Map<Scalar | null, boolean>());

/** Gives the schema's verdict on a value without parts. */
export function accepts(schema: Schema, value: Scalar | null): boolean {
  const { kinds, values, all = [], anyOf, oneOf, not, branch } = schema;
  const passes = (part: Schema | undefined): boolean => !part || accepts(part, value);
  const verdict =
    recallVerdicts(schema).get(value) ??
    ((kinds?.some((kind) => kind === (value === null ? "null" : typeof value)) ?? true) &&
      (values?.includes(value) ?? true) &&
      (typeof value !== "string" || acceptsText(schema, value)) &&
      (typeof value !== "number" || acceptsNumber(schema, value)) &&
      all.every(passes) &&
      (anyOf?.some(passes) ?? true) &&
      (!oneOf || oneOf.filter(passes).length === 1) &&
      !(not && passes(not)) &&
      (!branch || passes(passes(branch.when) ? branch.so : branch.otherwise)));
  recallVerdicts(schema).set(value, verdict);
  return verdict;
}

function acceptsText(
  { format, pattern, minLength = 0, maxLength = Infinity }: Schema,
  text: string,
): boolean {
  const { length } = [...text];
  return (
    length >= minLength &&
    length <= maxLength &&
    (!format || hasFormat(text, format)) &&
    new RegExp(pattern ?? "", "u").test(text)
  );
}

function acceptsNumber(schema: Schema, value: number): boolean {
  const {
    minimum = -Infinity,
    maximum = Infinity,
    exclusiveMinimum = -Infinity,
    exclusiveMaximum = Infinity,
  } = schema;
  const inRange =
    value >= minimum && value <= maximum && value > exclusiveMinimum && value < exclusiveMaximum;
  return (
    inRange &&
    (!schema.integer || Number.isInteger(value)) &&
    (!schema.multipleOf || isMultipleOf(value, schema.multipleOf))
  );
}

/** References let many ways lead to one schema, and going down each would take exponential time. */
function remembered<Result>(compute: (schema: Schema) => Result): (schema: Schema) => Result {
  const results = new WeakMap<Schema, { result: Result }>();
  return (schema) => {
    const known = results.get(schema) ?? { result: compute(schema) };
    results.set(schema, known);
    return known.result;
  };
}
