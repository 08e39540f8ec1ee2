import type { ErrorObject, ValidateFunction } from "ajv/dist/2020.js";
import { listed } from "../model/phrases.js";
import type { Location } from "../model/terms.js";
import { quoted, type Reporter } from "./diagnostics.js";
import { reportUnknownKey } from "./guesses.js";
import { type Node, readWord, toJson } from "./nodes.js";
import { compileSpecSchema } from "./spec-schema.js";

let validate: ValidateFunction | undefined;

/** A value that Ajv refused, with the name and place of the key that holds it. */
interface Target {
  readonly node: Node;
  readonly name: string;
  readonly keyAt: Location;
}

/**
 * Checks a file against `spec.schema.json`. A misspelt key is then read as the key that was meant, so that it
 * is reported once and not again as missing.
 */
export function checkShape(root: Node, reporter: Reporter): void {
  validate ??= compileSpecSchema();
  if (validate(toJson(root))) return;
  const faults = (validate.errors ?? []).map((error) => ({
    error,
    target: follow(root, error.instancePath),
  }));
  for (const { error, target } of faults) if (error.keyword !== "required") report(error, target, reporter);
  for (const { error, target } of faults) {
    const key: string | undefined = error.params.missingProperty;
    if (key !== undefined && target.node.kind === "map" && !target.node.entries.has(key)) {
      reporter.error("missing-key", target.keyAt, `${target.name} needs the key ${quoted(key)}.`);
    }
  }
}

function follow(root: Node, pointer: string): Target {
  let target: Target = { node: root, name: "The file", keyAt: root.at };
  for (const step of pointer.split("/").slice(1)) {
    const { node, name } = target;
    const key = step.replaceAll("~1", "/").replaceAll("~0", "~");
    const entry = node.kind === "map" ? node.entries.get(key) : undefined;
    const item = node.kind === "list" ? node.items[Number(key)] : undefined;
    if (entry) target = { node: entry.value, name: quoted(key), keyAt: entry.key.at };
    if (item) target = { node: item, name: `This item of ${name}`, keyAt: item.at };
  }
  return target;
}

const KINDS: Readonly<Record<string, string>> = {
  string: "text",
  number: "a number",
  integer: "a whole number",
  boolean: "true or false",
  array: "a list",
  object: "a map",
};

function report(error: ErrorObject, { node, name, keyAt }: Target, reporter: Reporter): void {
  const { keyword, params, parentSchema, propertyName } = error;
  const invalid = (message: string, at = node.at): void => reporter.error("invalid-value", at, message);
  if (keyword === "additionalProperties") {
    reportKey(node, params.additionalProperty, Object.keys(parentSchema?.properties), reporter);
  } else if (keyword === "enum" && propertyName !== undefined) {
    reportKey(node, propertyName, params.allowedValues, reporter);
  } else if (keyword === "enum" && node.kind === "scalar") {
    reporter.unknown(
      `allowed for ${name}`,
      { text: node.raw, at: node.at },
      params.allowedValues.map(String),
      "invalid-value",
    );
  } else if (keyword === "enum") {
    invalid(`${name} must be ${listed(params.allowedValues.map(String), "or")}.`);
  } else if (keyword === "pattern") {
    const key = node.kind === "map" ? node.entries.get(propertyName ?? "")?.key : undefined;
    invalid(`${key ? quoted(key.text) : name} must be ${parentSchema?.patternErrorMessage}.`, key?.at);
  } else if (keyword === "type") {
    const kinds: string[] = [params.type].flat();
    const word = readWord(node);
    const empty = node.kind === "scalar" && node.raw === "";
    if (node.kind === "scalar" && !empty && kinds.includes("string")) invalid(quoteIt(node.raw, node.value));
    else if (word && parentSchema?.properties?.type)
      invalid(`${name} must be a map. Write { type: ${/^[\w-]+$/.test(word.text) ? word.text : "string"} }.`);
    else
      invalid(
        `${name} must be ${listed(
          kinds.map((kind) => KINDS[kind] ?? kind),
          "or",
        )}.`,
        empty ? keyAt : node.at,
      );
  } else if (keyword === "minItems" || keyword === "minProperties") {
    invalid(
      params.limit === 1 ? `${name} must not be empty.` : `${name} needs at least ${params.limit} items.`,
    );
  } else if (keyword === "minimum") {
    invalid(`${name} must be at least ${params.limit}.`);
  } else if (keyword === "exclusiveMinimum") {
    invalid(`${name} must be more than ${params.limit}.`);
  } else if (keyword !== "if" && keyword !== "propertyNames") {
    invalid(`${name} ${error.message}.`);
  }
}

/** Gives the advice for a scalar that YAML did not read as the text it was meant to be. */
export function quoteIt(raw: string, value: unknown): string {
  return `YAML reads ${raw} as ${value === null ? "null" : `a ${typeof value}`}, but text belongs here: quote it, as ${quoted(raw)}.`;
}

function reportKey(node: Node, key: string, known: readonly string[], reporter: Reporter): void {
  const entry = node.kind === "map" ? node.entries.get(key) : undefined;
  if (node.kind !== "map" || !entry) return;
  const meant = reportUnknownKey("a known key here", entry, node, known, reporter);
  // A test keeps the key, since it may turn out to be a part of the field that is tested.
  if (known.includes("present")) return;
  node.entries.delete(key);
  if (meant !== undefined && !node.entries.has(meant)) {
    node.entries.set(meant, { ...entry, key: { ...entry.key, text: meant } });
  }
}
