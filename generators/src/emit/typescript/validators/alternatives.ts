import type { JsonKind } from "@beltic/core/runtime";
import { getFormat } from "../../../model/formats.js";
import { type ConcreteType, concrete, formsOf, type Type } from "../../../model/types.js";
import { listed } from "../../../model/wording.js";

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

/** The kinds of JSON value that a type can accept. */
export function kindsOf(type: Type): JsonKind[] {
  return [...new Set(formsOf(type).flatMap(({ kind }) => JSON_KINDS[kind]))];
}

const MOST_NAMED = 4;

/** An alternative of a union in a few words, to follow "must be". */
export function formInWords(written: Type): string {
  const type = concrete(written);
  switch (type.kind) {
    case "string":
      return type.form ?? (type.format ? getFormat(type.format).form : "text");
    case "number":
      return type.integer ? "a whole number" : "a number";
    case "boolean":
      return "true or false";
    case "enum": {
      const values = type.values.map(({ value }) => JSON.stringify(value));
      return values.length > MOST_NAMED ? `a listed value, such as ${values[0]}` : listed(values, "or");
    }
    case "object": {
      const required = type.fields.filter((field) => field.required);
      const names = (required.length > 0 ? required : type.fields)
        .slice(0, MOST_NAMED)
        .map(({ name }) => name);
      return names.length > 0
        ? `an object with ${listed(names, required.length > 0 ? "and" : "or")}`
        : "an object";
    }
    case "map":
      return "an object";
    case "list":
      return "a list";
    case "union":
      return type.alternatives.map((alternative) => formInWords(alternative.type)).join("; or ");
    case "any":
      return "anything";
  }
}
