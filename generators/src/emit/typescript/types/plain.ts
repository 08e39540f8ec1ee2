import { compile, type JSONSchema } from "json-schema-to-typescript";
import { camelCase } from "../../../model/names.js";
import { type Field, isNullable, needsKey, type ObjectType } from "../../../plan/index.js";
import { type Catalogue, type Entry, plainType, spellOut } from "./catalogue.js";
import { fieldDocs, formatComment, typeDocs } from "./comments.js";
import {
  type Expression,
  INDEX_KEY,
  indented,
  layOut,
  type Property,
  property,
  union,
} from "./expression.js";
import { declareAlias, declareValues } from "./module.js";

/** Declares each type as its structure alone describes it, and the list of values of each enum. */
export async function declarePlainTypes(catalogue: Catalogue): Promise<void> {
  for (const entry of catalogue.entries) {
    const { name, module, type, description } = entry;
    const docs = [description, ...typeDocs(type)];
    if (type.kind === "object") {
      module.statements.push(await compileInterface(entry, type, catalogue));
    } else if (type.kind === "enum") {
      const list = { name: catalogue.names.claim(`${camelCase(name)}Values`), module };
      const values = type.values.map(({ value }) => value);
      declareAlias(entry, docs, `(typeof ${list.name})[number]`);
      declareValues(list, [`Every value of \`${name}\`.`], values);
    } else {
      const spelled = spellOut(type, (part) => plainType(part, module, catalogue));
      declareAlias(entry, docs, spelled);
    }
  }
}

/** A field as a property. `null` in an optional field means absent. */
export function fieldProperty(field: Field, type: Expression): Property {
  return property(field.name, isNullable(field) ? union([type, "null"]) : type, !needsKey(field));
}

/**
 * The library rewrites type names and fails on keys such as `hasOwnProperty`, so it gets a stand-in for
 * the name and for each key.
 */
async function compileInterface(entry: Entry, object: ObjectType, catalogue: Catalogue): Promise<string> {
  const keys = new Map([["[k: string]", INDEX_KEY]]);
  const properties: Record<string, JSONSchema> = {};
  const required: string[] = [];
  for (const [index, field] of object.fields.entries()) {
    const { key, type } = fieldProperty(field, plainType(field.type, entry.module, catalogue));
    const standIn = `field${index}`;
    keys.set(needsKey(field) ? standIn : `${standIn}?`, key);
    if (needsKey(field)) required.push(standIn);
    properties[standIn] = {
      tsType: layOut(`${key}:`, type, 2),
      ...described(formatComment(fieldDocs(field), 2)),
    };
  }
  const schema: JSONSchema = {
    type: "object",
    ...described(formatComment([entry.description], 0)),
    properties,
    required,
    additionalProperties: object.open,
  };
  return tidy(await compile(schema, "StandIn", { bannerComment: "", format: false }), entry.name, keys);
}

function described(description: string): JSONSchema {
  return description ? { description } : {};
}

/** Puts the real names back, and does the little that the library leaves to Prettier, which is slow. */
function tidy(code: string, name: string, keys: ReadonlyMap<string, string>): string {
  const [head, body = ""] = code
    .replace(/^\/\*\*\n \* (.*)\n \*\/$/gm, "/** $1 */")
    .split(/^export interface StandIn \{$/m);
  const members = body
    .slice(0, body.lastIndexOf("}"))
    .trimEnd()
    .replace(
      /^(field\d+\??|\[k: string\]): (.*(?:\n(?: {2}|[)}]).*)*)/gm,
      (_, standIn: string, type: string) => `${keys.get(standIn)}: ${type};`,
    );
  return `${head}export interface ${name} {${members && `${indented(members)}\n`}}`;
}
