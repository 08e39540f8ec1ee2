import { isObject, type JsonObject } from "@beltic/core/runtime";
import type { Scalar } from "../model/terms.js";
import { below, type Origin, type Report } from "./report.js";
import { type Constraints, KINDS, type Schema } from "./schema.js";
import { importFormat, importPattern, repairPattern } from "./strings.js";

/** A keyword's place: the schema as written, and the way to read a schema inside it. */
interface Site {
  readonly source: JsonObject;
  readonly at: Origin;
  readonly report: Report;
  inner(value: unknown, ...keys: (string | number)[]): Schema;
}

/** What a keyword asks, or nothing if its value is malformed. */
type Reader = (value: unknown, site: Site, keyword: string) => Constraints | undefined;

const isText = (value: unknown): value is string => typeof value === "string";
const isTexts = (value: unknown): value is string[] => Array.isArray(value) && value.every(isText);
const isCount = (value: unknown): value is number => Number.isInteger(value) && Number(value) >= 0;
const isPlain = (value: unknown): value is Scalar | null => value === null || typeof value !== "object";

const count: Reader = (value, _, keyword) => (isCount(value) ? { [keyword]: value } : undefined);
const bound: Reader = (value, _, keyword) => (typeof value === "number" ? { [keyword]: value } : undefined);
const readElsewhere: Reader = () => ({});
const schemas = (value: unknown, { inner }: Site): Schema[] | undefined =>
  Array.isArray(value) && value.length > 0 ? value.map((part, index) => inner(part, index)) : undefined;
const listAs =
  (key: "all" | "anyOf" | "oneOf" | "prefix"): Reader =>
  (value, site) => {
    const parts = schemas(value, site);
    return parts && { [key]: parts };
  };
const unsupported: Reader = (_, { at, report }, keyword) =>
  report.lose(at, `${keyword} is not checked: the language has nothing like it.`) ?? {};

/** The keywords that can change a verdict, but for `$ref`. */
export const KEYWORDS: ReadonlyMap<string, Reader> = new Map<string, Reader>([
  ["type", readType],
  ["const", (value, { at }) => constant(value, at)],
  [
    "enum",
    (value, { at }) => {
      if (!Array.isArray(value)) return undefined;
      if (value.every(isPlain)) return { values: value };
      return { all: [{ at, anyOf: value.map((each) => ({ at, ...constant(each, at) })) }] };
    },
  ],
  [
    "format",
    (value, { at, report }) => (isText(value) ? { format: importFormat(value, at, report) } : undefined),
  ],
  [
    "pattern",
    (value, { at, report }) => (isText(value) ? { pattern: importPattern(value, at, report) } : undefined),
  ],
  ["multipleOf", (value) => (typeof value === "number" && value > 0 ? { multipleOf: value } : undefined)],
  ["prefixItems", listAs("prefix")],
  [
    "items",
    (value, site) => (Array.isArray(value) ? { prefix: schemas(value, site) } : { items: site.inner(value) }),
  ],
  [
    "additionalItems",
    (value, { source, inner }) => (Array.isArray(source.items) ? { items: inner(value) } : {}),
  ],
  ["contains", (value, { inner }) => ({ contains: inner(value) })],
  ...readBy(
    (value, site, keyword) => ("contains" in site.source ? count(value, site, keyword) : {}),
    "minContains",
    "maxContains",
  ),
  ["unevaluatedItems", readUnevaluatedItems],
  ["uniqueItems", (value) => (typeof value === "boolean" ? { unique: value || undefined } : undefined)],
  [
    "properties",
    (value, { inner }) =>
      isObject(value)
        ? { properties: new Map(Object.entries(value).map(([name, part]) => [name, inner(part, name)])) }
        : undefined,
  ],
  ["patternProperties", readPatternProperties],
  ["required", (value) => (isTexts(value) ? { required: value } : undefined)],
  [
    "additionalProperties",
    (value, { source, at, report, inner }) =>
      value === true || !losesKeys(source)
        ? { others: inner(value) }
        : (report.lose(at, "A keyword beside this is lost, so any other key is allowed.") ?? {}),
  ],
  ["propertyNames", (value, { inner }) => ({ keys: inner(value) })],
  ["minProperties", (value) => (isCount(value) ? { minKeys: value } : undefined)],
  ["maxProperties", (value) => (isCount(value) ? { maxKeys: value } : undefined)],
  ["allOf", listAs("all")],
  ["anyOf", listAs("anyOf")],
  ["oneOf", listAs("oneOf")],
  ["not", (value, { inner }) => ({ not: inner(value) })],
  ...readBy(count, "minLength", "maxLength", "minItems", "maxItems"),
  ...readBy(bound, "minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"),
  ...readBy(readDependencies, "dependencies", "dependentRequired", "dependentSchemas"),
  ...readBy(readElsewhere, "nullable", "if", "then", "else", "unevaluatedProperties"),
  ...readBy(unsupported, "$dynamicRef", "$recursiveRef", "formatMinimum", "formatMaximum"),
]);

function readBy(reader: Reader, ...keywords: string[]): [string, Reader][] {
  return keywords.map((keyword) => [keyword, reader]);
}

function readType(value: unknown, { source }: Site): Constraints | undefined {
  const names = [value, source.nullable === true ? "null" : []].flat();
  const integer = names.includes("integer") && !names.includes("number") ? true : undefined;
  const known = [...KINDS, "null"] as const;
  const kinds = names.map((name) => known.find((kind) => kind === (name === "integer" ? "number" : name)));
  return kinds.every((kind) => kind !== undefined) ? { kinds, integer } : undefined;
}

/** Turns a constant into constraints. A list or an object gets a constant for each of its parts. */
function constant(value: unknown, at: Origin): Constraints {
  if (isPlain(value)) return { all: [{ at, values: [value] }] };
  const parts = new Map(
    Object.entries(Object(value)).map(([key, part]) => [key, { at, ...constant(part, at) }]),
  );
  const nothing: Schema = { at, kinds: [] };
  const whole: Schema = Array.isArray(value)
    ? { at, kinds: ["array"], prefix: [...parts.values()], minItems: parts.size, items: nothing }
    : { at, kinds: ["object"], properties: parts, required: [...parts.keys()], others: nothing };
  return { all: [whole] };
}

/** Tells whether a schema chooses keys in a way that cannot be read, so that it is unknown which are left. */
export function losesKeys({ properties = {}, patternProperties = {} }: JsonObject): boolean {
  return (
    !isObject(properties) ||
    !isObject(patternProperties) ||
    Object.keys(patternProperties).some((pattern) => repairPattern(pattern) === undefined)
  );
}

function readPatternProperties(value: unknown, { at, report, inner }: Site): Constraints | undefined {
  if (!isObject(value)) return undefined;
  const [properties, patterns] = [new Map<string, Schema>(), new Map<string, Schema>()];
  for (const [written, part] of Object.entries(value)) {
    const pattern = importPattern(written, below(at, written), report);
    // A pattern that spells one name declares a field.
    const name = /^\^(\w+)\$$/.exec(written)?.[1];
    if (name !== undefined) properties.set(name, inner(part, written));
    else if (pattern !== undefined) patterns.set(pattern, inner(part, written));
  }
  return { ...(properties.size > 0 && { properties }), ...(patterns.size > 0 && { patterns }) };
}

/** Reads `unevaluatedItems` as `items`, which it is when no other schema can evaluate an item. */
function readUnevaluatedItems(value: unknown, { source, at, report, inner }: Site): Constraints {
  const hasRest = Array.isArray(source.items) ? "additionalItems" in source : "items" in source;
  if (value === true || hasRest) return {};
  const rivals = ["contains", "allOf", "anyOf", "oneOf", "if", "$ref", "$dynamicRef", "$recursiveRef"];
  const rival = rivals.find((keyword) => keyword in source);
  if (rival === undefined) return { items: inner(value) };
  return report.lose(at, `Beside ${rival}, unevaluatedItems is not checked.`) ?? {};
}

function readDependencies(value: unknown, site: Site): Constraints | undefined {
  if (!isObject(value)) return undefined;
  const all = Object.entries(value).map(([name, needs]): Schema => {
    const at = below(site.at, name);
    const so = isTexts(needs) ? { at, required: needs } : site.inner(needs, name);
    return { at, branch: { when: { at, kinds: ["object"], required: [name] }, so } };
  });
  return { all };
}
