import { escapePattern } from "../../analyse/solver/strings.js";
import {
  type EnumType,
  type Field,
  type Format,
  type Guidance,
  isNullable,
  type KeyLimits,
  type ListType,
  type MapType,
  type NumberType,
  needsKey,
  type ObjectType,
  type StringType,
  type Type,
  type UnionType,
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
import { isExact, ruleSchemas, type Strictness } from "./rules.js";
import { takesNull } from "./slots.js";

/** Writes the schema of a type, rules included. Shared types and formats are references into `$defs`. */
export function typeSchema(type: Type, strictness: Strictness): Keywords {
  switch (type.kind) {
    case "named":
      return reference(type.name);
    case "string":
      return stringSchema(type);
    case "number":
      return numberSchema(type);
    case "boolean":
      return { type: "boolean" };
    case "enum":
      return enumSchema(type);
    case "object":
      return objectSchema(type, strictness);
    case "list":
      return listSchema(type, strictness);
    case "map":
      return {
        type: "object",
        additionalProperties: itemSchema(type, strictness),
        ...keyKeywords(type, [], strictness),
      };
    case "union":
      return unionSchema(type, strictness);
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

/** Adds a field's or a shared type's `deprecated` and `examples` to its schema. */
export function addGuidance(schema: Keywords, { deprecated, examples }: Guidance): Keywords {
  return annotated(
    { ...schema, ...(deprecated && { deprecated: true }), ...(examples && { examples }) },
    { deprecated: typeof deprecated === "string" ? deprecated : undefined },
  );
}

function numberSchema({ integer, values, minimum, maximum, multipleOf }: NumberType): Keywords {
  const type = integer ? "integer" : "number";
  return values ? { type, enum: values } : { type, minimum, maximum, multipleOf };
}

function listSchema(type: ListType, strictness: Strictness): Keywords {
  const { startsWith, minItems, maxItems, unique, uniqueBy, contains } = type;
  const maxContains = contains && isExact(contains.type, strictness) ? contains.max : undefined;
  return annotated(
    {
      type: "array",
      items: itemSchema(type, strictness),
      allOf: startsWith && [{ prefixItems: startsWith.map(oneOfValues) }],
      minItems,
      maxItems,
      uniqueItems: unique || undefined,
      ...(contains &&
        (contains.min > 0 || maxContains !== undefined) && {
          contains: typeSchema(contains.type, strictness),
          minContains: contains.min === 1 ? undefined : contains.min,
          maxContains,
        }),
    },
    { uniqueBy },
  );
}

function unionSchema({ alternatives, exclusive, tag }: UnionType, strictness: Strictness): Keywords {
  const schemas = alternatives.map(({ type, sensitivity }) =>
    annotated(typeSchema(type, strictness), { sensitivity }),
  );
  // Where a schema takes more than its alternative does, `oneOf` could count two for a valid value.
  const canCount =
    exclusive && (tag !== undefined || alternatives.every(({ type }) => isExact(type, strictness)));
  return annotated(canCount ? { oneOf: schemas } : { anyOf: schemas }, {
    tag,
    exclusive: canCount ? undefined : exclusive,
  });
}

function keyKeywords(
  { minKeys, maxKeys, keys }: KeyLimits,
  declared: readonly string[],
  strictness: Strictness,
): Keywords {
  const others = keys && typeSchema(keys.type, strictness);
  return {
    minProperties: minKeys,
    maxProperties: maxKeys,
    propertyNames: others && declared.length > 0 ? { anyOf: [oneOfValues(declared), others] } : others,
  };
}

/** Narrows a pattern so that it matches no declared key, to which `patternProperties` would apply too. */
function excludeDeclared(pattern: string, declared: readonly string[]): string {
  const matched = declared.filter((name) => new RegExp(pattern, "u").test(name));
  return matched.length > 0
    ? `^(?!(?:${matched.map(escapePattern).join("|")})$)[\\s\\S]*?(?:${pattern})`
    : pattern;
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
  const declared = type.fields.map(({ name }) => name);
  const properties = propertyKeywords(
    type.fields.map((field) => ({
      name: field.name,
      required: needsKey(field),
      schema: fieldSchema(field, strictness),
    })),
  );
  const byPattern = type.patternKeys?.map((each) => [
    excludeDeclared(each.pattern, declared),
    typeSchema(each.type, strictness),
  ]);
  return {
    type: "object",
    ...properties,
    ...(byPattern && {
      patternProperties: { ...properties.patternProperties, ...Object.fromEntries(byPattern) },
    }),
    ...keyKeywords(type, declared, strictness),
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
  return annotated(addGuidance({ title: label, description, ...schema }, field), {
    category,
    sensitivity,
    assurance,
    nist,
    disclose: always && "always",
    thresholds,
  });
}
