import type { JSONSchema, Options } from "json-schema-to-typescript";
import { applySchemaTyping } from "json-schema-to-typescript/dist/src/applySchemaTyping.js";
import { parse } from "json-schema-to-typescript/dist/src/parser.js";
import type { AST, TInterface } from "json-schema-to-typescript/dist/src/types/AST.js";
import type { NormalizedJSONSchema } from "json-schema-to-typescript/dist/src/types/JSONSchema.js";
import { traverse } from "json-schema-to-typescript/dist/src/utils.js";
import { findField, isNullable, needsKey, type ObjectType, type Type } from "../../../plan/index.js";
import type { Catalogue, Entry } from "./catalogue.js";
import { fieldDocs, listTags, typeDocs } from "./comments.js";
import { collection, type Expression, INDEX_KEY, property, union } from "./expression.js";
import { type Declaration, type DocumentedProperty, declare, refer } from "./module.js";

/** Declares each type as its structure alone describes it, and the list of values of each enum. */
export function declarePlainTypes(catalogue: Catalogue, valueLists: ReadonlyMap<Entry, Declaration>): void {
  for (const entry of catalogue.entries) {
    const { name, type, description } = entry;
    const docs = [description, ...typeDocs(type), ...listTags(entry.guidance ?? {})];
    const list = valueLists.get(entry);
    if (list && type.kind === "enum") {
      const values = type.values.map(({ value }) => value);
      declare(entry, { kind: "alias", docs, type: `(typeof ${list.name})[number]` });
      declare(list, { kind: "values", docs: [`Every value of \`${name}\`.`], values });
      continue;
    }
    const tree = parseSchema(toSchema(entry, catalogue));
    if (type.kind === "object" && tree.type === "INTERFACE") {
      declare(entry, { kind: "interface", docs, properties: toProperties(tree, type) });
    } else declare(entry, { kind: "alias", docs, type: toExpression(tree) });
  }
}

/**
 * Writes the JSON Schema of an entry's structure. Other entries appear by name in `tsType`, which the library
 * leaves alone: as a `title`, `A1b` would become `A1B`.
 */
function toSchema(entry: Entry, catalogue: Catalogue): JSONSchema {
  function mention(type: Type, orNull = false): JSONSchema {
    const named = catalogue.findEntry(type);
    const schema = named ? { tsType: refer(named, entry.module) } : describe(type);
    return orNull ? { anyOf: [schema, { type: "null" }] } : schema;
  }

  function describe(type: Type): JSONSchema {
    switch (type.kind) {
      case "number":
        return type.values ? { enum: [...type.values] } : { type: "number" };
      case "string":
      case "boolean":
      case "any":
        return { type: type.kind };
      case "enum":
        return { enum: type.values.map(({ value }) => value) };
      case "named":
        return mention(type);
      case "list":
        return { type: "array", items: mention(type.items, type.nullItems) };
      case "map":
        return { type: "object", additionalProperties: mention(type.items, type.nullItems) };
      case "union":
        return { anyOf: type.alternatives.map((alternative) => mention(alternative.type)) };
      case "object":
        return {
          type: "object",
          properties: Object.fromEntries(
            type.fields.map((field) => [field.name, mention(field.type, isNullable(field))]),
          ),
          required: type.fields.filter(needsKey).map(({ name }) => name),
          additionalProperties: type.open,
        };
    }
  }

  return describe(entry.type);
}

/**
 * Turns a schema into the library's tree of TypeScript types. Its `compile` would do that too, but throws on a
 * property called `hasOwnProperty`, and leaves the layout to Prettier, which is slow to load and to run.
 */
function parseSchema(schema: JSONSchema): AST {
  // The schema is written in the library's normal form, and lacks only the marks that the next line adds.
  const normalised = schema as NormalizedJSONSchema;
  traverse(normalised, applySchemaTyping);
  // Of the options, the parser needs only this one.
  return parse(normalised, { unknownAny: true } as Options);
}

function toProperties({ params }: TInterface, owner?: ObjectType): DocumentedProperty[] {
  return params.map(({ keyName, ast, isRequired, isIndexSignature }) => {
    if (isIndexSignature) return { key: INDEX_KEY, type: toExpression(ast), docs: [] };
    const field = owner && findField(owner, keyName);
    return { ...property(keyName, toExpression(ast), !isRequired), docs: field ? fieldDocs(field) : [] };
  });
}

/** Spells the library's tree, and keeps the joints at which a long type can be broken over lines. */
function toExpression(tree: AST): Expression {
  switch (tree.type) {
    case "UNION":
      return union(tree.params.map(toExpression));
    case "ARRAY":
      return collection("list", toExpression(tree.params));
    case "INTERFACE":
      return { kind: "object", properties: toProperties(tree) };
    case "LITERAL":
      return JSON.stringify(tree.params);
    case "CUSTOM_TYPE":
      return tree.params;
    case "BOOLEAN":
    case "NEVER":
    case "NULL":
    case "NUMBER":
    case "STRING":
    case "UNKNOWN":
      return tree.type.toLowerCase();
    default:
      throw new Error(`No schema of a structure should give the type ${tree.type}.`);
  }
}
