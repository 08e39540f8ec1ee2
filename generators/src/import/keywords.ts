import { isObject, type JsonObject } from "@beltic/core/runtime";
import type { Scalar } from "../model/terms.js";
import { below, type Origin, type Report } from "./report.js";
import { type Constraints, KINDS, type Schema } from "./schema.js";
import { importFormat, importPattern } from "./strings.js";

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
  [
    "multipleOf",
    (value, { at, report }) =>
      isCount(value) && value > 0
        ? { multipleOf: value }
        : (report.lose(at, "multipleOf is checked only for whole numbers.") ?? {}),
  ],
  ["prefixItems", listAs("prefix")],
  [
    "items",
    (value, site) => (Array.isArray(value) ? { prefix: schemas(value, site) } : { items: site.inner(value) }),
  ],
  [
    "additionalItems",
    (value, { source, inner }) => (Array.isArray(source.items) ? { items: inner(value) } : {}),
  ],
  ["contains", (value, { source, inner }) => (source.minContains === 0 ? {} : { contains: inner(value) })],
  [
    "minContains",
    (value, site, keyword) => (value === 0 || value === 1 ? {} : unsupported(value, site, keyword)),
  ],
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
      Object.keys(source.patternProperties ?? {}).every(literalName)
        ? { others: inner(value) }
        : (report.lose(at, "Beside patternProperties this is not checked, so any other key is allowed.") ??
          {}),
  ],
  ["allOf", listAs("all")],
  ["anyOf", listAs("anyOf")],
  ["oneOf", listAs("oneOf")],
  ["not", (value, { inner }) => ({ not: inner(value) })],
  ...readBy(count, "minLength", "maxLength", "minItems", "maxItems"),
  ...readBy(bound, "minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"),
  ...readBy(readDependencies, "dependencies", "dependentRequired", "dependentSchemas"),
  ...readBy(readElsewhere, "nullable", "if", "then", "else", "unevaluatedProperties"),
  ...readBy(
    unsupported,
    "maxContains",
    "minProperties",
    "maxProperties",
    "propertyNames",
    "unevaluatedItems",
  ),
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

function literalName(pattern: string): string | undefined {
  return /^\^(\w+)\$$/.exec(pattern)?.[1];
}

function readPatternProperties(value: unknown, { at, report, inner }: Site): Constraints | undefined {
  if (!isObject(value)) return undefined;
  const properties = new Map<string, Schema>();
  for (const [pattern, part] of Object.entries(value)) {
    const name = literalName(pattern);
    if (name) properties.set(name, inner(part, pattern));
    else report.lose(below(at, pattern), "Keys that are chosen by a pattern are not checked.");
  }
  return { properties };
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
