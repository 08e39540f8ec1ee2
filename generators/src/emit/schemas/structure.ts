import type { Format } from "../../plan/index.js";
import {
  type EnumType,
  type Field,
  isNullable,
  type ListType,
  type MapType,
  needsKey,
  type ObjectType,
  type StringType,
  type Type,
} from "../../plan/index.js";
import {
  ANNOTATION,
  annotated,
  type Keywords,
  NULL,
  oneOfValues,
  orNull,
  propertyKeywords,
  reference,
} from "./keywords.js";
import { ruleSchemas, type Strictness } from "./rules.js";
import { takesNull } from "./slots.js";

/** The schema of a type, rules included. Shared types and formats are references into `$defs`. */
export function typeSchema(type: Type, strictness: Strictness): Keywords {
  switch (type.kind) {
    case "named":
      return reference(type.name);
    case "string":
      return stringSchema(type);
    case "number":
      return { type: type.integer ? "integer" : "number", minimum: type.minimum, maximum: type.maximum };
    case "boolean":
      return { type: "boolean" };
    case "enum":
      return enumSchema(type);
    case "object":
      return objectSchema(type, strictness);
    case "list":
      return {
        type: "array",
        items: itemSchema(type, strictness),
        allOf: type.startsWith && [{ prefixItems: type.startsWith.map(oneOfValues) }],
        minItems: type.minItems,
        maxItems: type.maxItems,
        uniqueItems: type.unique || undefined,
      };
    case "map":
      return { type: "object", additionalProperties: itemSchema(type, strictness) };
    case "union":
      return {
        anyOf: type.alternatives.map((alternative) =>
          annotated(typeSchema(alternative.type, strictness), { sensitivity: alternative.sensitivity }),
        ),
      };
    case "any":
      return {};
  }
}

export function formatSchema(format: Format): Keywords {
  const test =
    "codes" in format ? { enum: format.codes } : { format: format.jsonSchemaFormat, pattern: format.pattern };
  return {
    description: `Must be ${format.form}.`,
    type: "string",
    ...test,
    [ANNOTATION]: { format: format.name },
  };
}

function itemSchema({ items, nullItems }: ListType | MapType, strictness: Strictness): Keywords {
  const schema = typeSchema(items, strictness);
  return nullItems && !takesNull(items) ? orNull(schema) : schema;
}

function stringSchema({ format, minLength, maxLength, pattern, form, suggestions }: StringType): Keywords {
  const limited = [minLength, maxLength, pattern].some((limit) => limit !== undefined);
  return annotated(
    {
      ...((limited || !format) && { type: "string" }),
      ...(format && reference(format.name)),
      minLength,
      maxLength,
      pattern,
      examples: suggestions,
    },
    { form },
  );
}

function enumSchema({ values, scale }: EnumType): Keywords {
  // A list, because tools would read a key such as `$ref` in a map from value to meaning as a keyword.
  const meanings = values.flatMap(({ value, description }) => (description ? { value, description } : []));
  return annotated(
    { type: "string", enum: values.map(({ value }) => value) },
    { scale, meanings: meanings.length > 0 ? meanings : undefined },
  );
}

function objectSchema(type: ObjectType, strictness: Strictness): Keywords {
  const rules = ruleSchemas(type, strictness);
  return {
    type: "object",
    ...propertyKeywords(
      type.fields.map((field) => ({
        name: field.name,
        required: needsKey(field),
        schema: fieldSchema(field, strictness),
      })),
    ),
    additionalProperties: type.others ? typeSchema(type.others, strictness) : type.open ? undefined : false,
    allOf: rules.length > 0 ? rules : undefined,
  };
}

function fieldSchema(field: Field, strictness: Strictness): Keywords {
  const { label, description, category, sensitivity, assurance, nist, always, thresholds } = field;
  const value = typeSchema(field.type, strictness);
  let schema = value;
  if (!isNullable(field) && takesNull(field.type)) schema = { ...value, not: NULL };
  if (isNullable(field) && !takesNull(field.type)) schema = orNull(value);
  return annotated(
    { title: label, description, ...schema },
    { category, sensitivity, assurance, nist, disclose: always && "always", thresholds },
  );
}
