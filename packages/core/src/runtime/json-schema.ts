import type { StandardOptions, StandardSchema } from "./standard.js";
import { isObject, type JsonObject } from "./values.js";

/** A Standard Schema that is also a Standard JSON Schema. */
export interface StandardJsonSchema<Input = unknown, Valid = Input> {
  readonly "~standard": StandardSchema<Input, Valid>["~standard"] & {
    /** Validation changes no value, so both give the same schema, as a new object at each call. */
    readonly jsonSchema: { readonly input: SchemaWriter; readonly output: SchemaWriter };
  };
}

/** @throws TypeError unless the target is `draft-2020-12` or `draft-07`. */
type SchemaWriter = (options: StandardOptions & { readonly target: string }) => Record<string, unknown>;

/**
 * Gives the `~standard` property of a definition.
 *
 * @param readSchema Gives the text of its JSON Schema, in draft 2020-12.
 */
export function withJsonSchema<Input, Valid>(
  validator: StandardSchema<Input, Valid>,
  readSchema: () => string,
): StandardJsonSchema<Input, Valid>["~standard"] {
  const write: SchemaWriter = ({ target }) => {
    const schema = JSON.parse(readSchema());
    if (target === "draft-2020-12") return schema;
    if (target === "draft-07") return { ...rewriteSchemas(schema, toDraft7), $schema: DRAFT_7 };
    throw new TypeError(
      `There is no JSON Schema for the target ${JSON.stringify(target)}. Use "draft-2020-12" or "draft-07".`,
    );
  };
  return { ...validator["~standard"], jsonSchema: { input: write, output: write } };
}

const DRAFT_7 = "http://json-schema.org/draft-07/schema#";

/** The keywords that hold schemas by name. */
const NAMING = /^(\$defs|properties|patternProperties)$/;

/** The keywords that hold a schema or a list of them. */
const NESTING =
  /^((all|any|one)Of|not|if|then|else|items|prefixItems|contains|additionalProperties|propertyNames)$/;

/** Rewrites a schema and each one inside it. Examples and the names of properties are never taken for keywords. */
export function rewriteSchemas(schema: JsonObject, rewrite: (schema: JsonObject) => JsonObject): JsonObject {
  const visit = (value: unknown): unknown =>
    Array.isArray(value) ? value.map(visit) : isObject(value) ? rewriteSchemas(value, rewrite) : value;
  return rewrite(
    mapValues(schema, (value, keyword) => {
      if (NAMING.test(keyword) && isObject(value)) return mapValues(value, visit);
      return NESTING.test(keyword) ? visit(value) : value;
    }),
  );
}

function mapValues(object: JsonObject, change: (value: unknown, key: string) => unknown): JsonObject {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));
}

function toDraft7({ $ref, $defs, prefixItems, ...rest }: JsonObject): JsonObject {
  if ("minContains" in rest || "maxContains" in rest)
    throw new TypeError('Draft 7 cannot count the items that a list contains. Use "draft-2020-12".');
  const schema = {
    ...rest,
    ...(prefixItems !== undefined && { items: prefixItems }),
    ...($defs !== undefined && { definitions: $defs }),
  };
  if (typeof $ref !== "string") return schema;
  const reference = { $ref: $ref.replace("#/$defs/", "#/definitions/") };
  // Draft 7 ignores whatever stands beside a reference.
  const { allOf = [] } = rest;
  return Object.keys(schema).length === 0 ? reference : { ...schema, allOf: [reference, allOf].flat() };
}
