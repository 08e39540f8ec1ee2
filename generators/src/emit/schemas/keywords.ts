import type { Scalar } from "../../plan/index.js";

/** The only keyword that is not JSON Schema's own. It never changes a verdict. */
export const ANNOTATION = "x-beltic";

/** A schema object. A keyword whose value is undefined is not written. */
export interface Keywords {
  readonly [keyword: string]: unknown;
  readonly type?: string | readonly string[];
  readonly enum?: readonly (Scalar | null)[];
  readonly const?: Scalar;
  readonly required?: readonly string[];
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly patternProperties?: Readonly<Record<string, Schema>>;
  readonly allOf?: readonly Schema[];
  readonly anyOf?: readonly Schema[];
  readonly [ANNOTATION]?: object;
}

export type Schema = Keywords | boolean;

interface Property {
  readonly name: string;
  readonly schema: Schema;
  readonly required: boolean;
}

export const NULL: Keywords = { type: "null" };

export function reference(name: string): Keywords {
  return { $ref: `#/$defs/${name}` };
}

/** Adds the facts that are defined to a schema's annotation. */
export function annotated(schema: Keywords, facts: object): Keywords {
  const known = Object.entries(facts).filter(([, value]) => value !== undefined);
  if (known.length === 0) return schema;
  return { ...schema, [ANNOTATION]: { ...schema[ANNOTATION], ...Object.fromEntries(known) } };
}

/**
 * Writes the keywords that describe and demand an object's properties. Ajv takes an inherited member such as
 * `constructor` for a property of every object, so those names go by pattern, which sees own keys only.
 */
export function propertyKeywords(all: readonly Property[]): Keywords {
  const plain = all.filter(({ name }) => !(name in Object.prototype));
  const inherited = all.filter(({ name }) => name in Object.prototype);
  const required = plain.filter((property) => property.required).map(({ name }) => name);
  const missing = inherited
    .filter((property) => property.required)
    .map(({ name }) => ({ patternProperties: { [`^${name}$`]: false } }));
  return {
    ...(required.length > 0 && { required }),
    ...(plain.length > 0 && { properties: Object.fromEntries(plain.map((p) => [p.name, p.schema])) }),
    ...(inherited.length > 0 && {
      patternProperties: Object.fromEntries(inherited.map((p) => [`^${p.name}$`, p.schema])),
    }),
    ...(missing.length > 0 && { not: either(missing) }),
  };
}

export function oneOfValues(values: readonly Scalar[]): Keywords {
  const distinct = [...new Set(values)];
  if (distinct.length === 0) return { not: true };
  return distinct.length === 1 ? { const: distinct[0] } : { enum: distinct };
}

/** Widens a schema so that it takes `null` too. */
export function orNull(schema: Keywords): Keywords {
  const { const: only, ...rest } = schema;
  // These keywords apply to a value of any type, so widening `type` would not let `null` through.
  if (["$ref", "allOf", "oneOf", "not"].some((keyword) => schema[keyword] !== undefined)) {
    return { anyOf: [schema, NULL] };
  }
  if (schema.anyOf) return { ...schema, anyOf: [...schema.anyOf, NULL] };
  const values = only === undefined ? schema.enum : [only];
  return {
    ...rest,
    ...(schema.type && { type: [schema.type, "null"].flat() }),
    ...(values && { enum: [...values, null] }),
  };
}

export function either(schemas: readonly Schema[]): Schema {
  if (schemas.includes(true)) return true;
  const possible = schemas.filter((schema) => schema !== false);
  return possible.length > 1 ? { anyOf: possible } : (possible[0] ?? false);
}

/** Joins schemas that must all hold. Those that only speak of properties become one, and others stay apart. */
export function both(schemas: readonly Schema[]): Schema {
  if (schemas.includes(false)) return false;
  const tests = schemas.filter((schema) => typeof schema !== "boolean");
  const shapes = tests.filter(isShape);
  const parts = shapes.length > 1 ? [merge(shapes), ...tests.filter((test) => !isShape(test))] : tests;
  return parts.length > 1 ? { allOf: parts } : (parts[0] ?? true);
}

function isShape(schema: Keywords): boolean {
  const keywords = Object.keys(schema);
  return (
    keywords.includes("properties") &&
    keywords.every((keyword) => ["type", "required", "properties"].includes(keyword))
  );
}

function merge(shapes: readonly Keywords[]): Keywords {
  const required = new Set(shapes.flatMap((shape) => shape.required ?? []));
  const byName = new Map<string, Schema[]>();
  for (const [name, schema] of shapes.flatMap((shape) => Object.entries(shape.properties ?? {}))) {
    const schemas = byName.get(name) ?? [];
    schemas.push(schema);
    byName.set(name, schemas);
  }
  const types = shapes.map((shape) => shape.type);
  const type = types.includes("object") ? "object" : types.find(Boolean);
  return {
    ...(type && { type }),
    ...propertyKeywords(
      [...byName].map(([name, schemas]) => ({ name, schema: both(schemas), required: required.has(name) })),
    ),
  };
}
