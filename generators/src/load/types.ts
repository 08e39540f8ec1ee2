import { FORMAT_NAMES, type FormatName, isFormatName } from "../model/formats.js";
import type { EnumValue, Guidance, Sensitivity } from "../model/terms.js";
import type { NumberType, StringType, Type, TypeDefinition, UnionType } from "../model/types.js";
import { resolveList, resolveMap } from "./containers.js";
import { quoted, type Reporter } from "./diagnostics.js";
import {
  child,
  isTrue,
  type Node,
  prose,
  readEntries,
  readItems,
  readNumber,
  readWord,
  readWords,
  text,
  toJson,
  type Word,
} from "./nodes.js";
import { resolveObject } from "./objects.js";
import { resolvePattern } from "./patterns.js";
import { defineType } from "./recursion.js";
import { BROKEN, lookUp, type Scope } from "./scope.js";
import { quoteIt } from "./shape.js";
import { listNames } from "./vocabulary.js";

/** The built-in ordered enum of the vocabulary's assurance levels. */
const ASSURANCE_LEVEL = "AssuranceLevel";

/** The keys that go with each type. The first `needs` of them must be there. */
const KEYS = {
  string: { needs: 0, keys: ["minLength", "maxLength", "pattern", "form", "suggestions"] },
  integer: { needs: 0, keys: ["minimum", "maximum", "multipleOf"] },
  number: { needs: 0, keys: ["minimum", "maximum", "multipleOf"] },
  boolean: { needs: 0, keys: [] },
  enum: { needs: 1, keys: ["values", "ordered", "unranked", "or"] },
  object: {
    needs: 0,
    keys: ["fields", "include", "rules", "open", "minKeys", "maxKeys", "keys", "patternKeys"],
  },
  list: {
    needs: 1,
    keys: [
      "items",
      "minItems",
      "maxItems",
      "unique",
      "uniqueBy",
      "startsWith",
      "const",
      "contains",
      "minContains",
      "maxContains",
    ],
  },
  map: { needs: 1, keys: ["items", "minKeys", "maxKeys", "keys"] },
  union: { needs: 1, keys: ["anyOf", "oneOf"] },
  any: { needs: 0, keys: [] },
} satisfies Record<string, { needs: number; keys: string[] }>;

type Keyword = keyof typeof KEYS;

/** For a key that a type needs, another that will do. */
const STAND_INS: Readonly<Record<string, string>> = { items: "const", anyOf: "oneOf" };

const TYPE_KEYS = new Set<string>(Object.values(KEYS).flatMap(({ keys }) => keys));

/** Resolves the type that a field, an item or a definition describes. */
export function resolveType(node: Node | undefined, scope: Scope): Type {
  const word = readWord(child(node, "type"));
  if (!node || !word) return BROKEN;
  const format = isFormatName(word.text) ? word.text : undefined;
  const keyword = format ? "string" : word.text;
  if (!Object.hasOwn(KEYS, keyword)) {
    const named = resolveNamed(word, scope);
    if (named !== BROKEN) checkKeys(node, word, { needs: 0, keys: [] }, scope);
    return named;
  }
  return checkKeys(node, word, KEYS[keyword as Keyword], scope)
    ? build(keyword as Keyword, format, node, scope)
    : BROKEN;
}

function checkKeys(
  node: Node,
  type: Word,
  { needs, keys }: { needs: number; keys: string[] },
  { reporter }: Scope,
): boolean {
  for (const { key, value } of readEntries(node)) {
    if (TYPE_KEYS.has(key.text) && !keys.includes(key.text)) {
      const isDateLimit = /^date(-time)?$/.test(type.text) && /^(minimum|maximum)$/.test(key.text);
      const advice = isDateLimit
        ? ' Limit a date in a rule, as in "notBefore: now - P10Y".'
        : keys.length > 0
          ? ` It takes ${keys.join(", ")}.`
          : "";
      // The key has to go, so a fault in its value is beside the point.
      reporter.withdraw(value.at);
      reporter.error(
        "type-mismatch",
        key.at,
        `The type ${quoted(type.text)} takes no ${quoted(key.text)}.${advice}`,
      );
    }
  }
  const missing = keys
    .slice(0, needs)
    .find((key) => !keys.some((each) => (each === key || each === STAND_INS[key]) && child(node, each)));
  if (missing)
    reporter.error("missing-key", type.at, `The type ${quoted(type.text)} needs the key ${quoted(missing)}.`);
  return !missing;
}

function build(keyword: Keyword, format: FormatName | undefined, node: Node, scope: Scope): Type {
  switch (keyword) {
    case "string":
      return resolveString(format, node, scope);
    case "integer":
    case "number": {
      const [minimum, maximum] = resolveRange(node, "minimum", "maximum", scope);
      return {
        kind: "number",
        integer: keyword === "integer",
        minimum,
        maximum,
        multipleOf: readNumber(child(node, "multipleOf")),
      };
    }
    case "boolean":
    case "any":
      return { kind: keyword };
    case "enum": {
      const type = resolveEnum(node, scope);
      const other = readWord(child(node, "or"));
      if (!other || type === BROKEN) return type;
      return { kind: "union", alternatives: [{ type }, { type: resolveNamed(other, scope) }] };
    }
    case "object":
      return resolveObject(node, scope);
    case "list":
      return resolveList(node, scope);
    case "map":
      return resolveMap(node, scope);
    case "union":
      return resolveUnion(node, scope);
  }
}

function resolveUnion(node: Node, scope: Scope): UnionType {
  const [anyOf, oneOf] = [child(node, "anyOf"), child(node, "oneOf")];
  if (anyOf && oneOf)
    scope.reporter.error("type-mismatch", oneOf.at, 'A union takes "anyOf" or "oneOf", not both.');
  const alternatives = readItems(anyOf ?? oneOf).map((item) => ({
    type: resolveType(item, scope),
    sensitivity: readSensitivity(item),
  }));
  return { kind: "union", alternatives, exclusive: oneOf && true };
}

/** Reads the `deprecated` and the `examples` of a field or a shared type. */
export function readGuidance(node: Node): Guidance {
  const examples = child(node, "examples");
  return {
    deprecated: isTrue(child(node, "deprecated")) || prose(node, "deprecated") || undefined,
    examples: examples && readItems(examples).map(toJson),
  };
}

export function readSensitivity(node: Node): Sensitivity | undefined {
  return (["public", "restricted", "internal"] as const).find((known) => known === text(node, "sensitivity"));
}

/** Reads a lower and an upper limit, and reports them if nothing lies between. */
export function resolveRange(
  node: Node,
  lowKey: string,
  highKey: string,
  { reporter }: Scope,
): (number | undefined)[] {
  const highNode = child(node, highKey);
  const [low, high] = [readNumber(child(node, lowKey)), readNumber(highNode)];
  if (highNode && low !== undefined && high !== undefined && low > high) {
    reporter.error(
      "invalid-value",
      highNode.at,
      `${highKey} (${high}) is below ${lowKey} (${low}), so nothing is valid.`,
    );
  }
  return [low, high];
}

function resolveString(format: FormatName | undefined, node: Node, scope: Scope): StringType {
  const [minLength, maxLength] = resolveRange(node, "minLength", "maxLength", scope);
  const pattern = resolvePattern(readWord(child(node, "pattern")), scope.reporter);
  const suggestions =
    child(node, "suggestions") && readWords(child(node, "suggestions")).map((word) => word.text);
  return { kind: "string", format, minLength, maxLength, pattern, form: prose(node, "form"), suggestions };
}

function resolveEnum(node: Node, { reporter }: Scope): Type {
  const written = child(node, "values");
  const numbers = readItems(written).flatMap((item) => readPlainNumber(item) ?? []);
  if (numbers.length > 0 && numbers.length === readItems(written).length)
    return resolveNumberEnum(numbers, node, reporter);
  const values = new Map<string, EnumValue>();
  for (const { key, value } of readEntries(written)) {
    values.set(key.text, { value: key.text, description: readWord(value)?.text.trim() });
  }
  for (const item of readItems(written)) {
    if (item.kind !== "scalar") continue;
    if (typeof item.value === "number")
      reporter.error("invalid-value", item.at, quoteIt(item.raw, item.value));
    if (values.has(item.raw))
      reporter.error("duplicate", item.at, `The value ${quoted(item.raw)} is listed twice.`);
    values.set(item.raw, { value: item.raw });
  }
  if (values.size === 0) return BROKEN;

  const names = [...values.keys()];
  const unranked = child(node, "unranked");
  const offScale = readWords(unranked).map((word) => reporter.oneOf("a value of this enum", word, names));
  const ordered = isTrue(child(node, "ordered"));
  if (unranked && !ordered)
    reporter.error("type-mismatch", unranked.at, "unranked needs ordered: true beside it.");
  const scale = ordered ? names.filter((name) => !offScale.includes(name)) : undefined;
  return { kind: "enum", values: [...values.values()], scale };
}

/** Reads a number, unless it would lose how it is written, as the version `1.10` or the code `007` would. */
function readPlainNumber(node: Node): number | undefined {
  const number = readNumber(node);
  return node.kind === "scalar" && String(number) === node.raw ? number : undefined;
}

function resolveNumberEnum(values: readonly number[], node: Node, reporter: Reporter): NumberType {
  const seen = new Set<number | undefined>();
  for (const item of readItems(child(node, "values"))) {
    const value = readNumber(item);
    if (seen.has(value)) reporter.error("duplicate", item.at, `The value ${value} is listed twice.`);
    seen.add(value);
  }
  const order = child(node, "ordered") ?? child(node, "unranked");
  if (order)
    reporter.error(
      "type-mismatch",
      order.at,
      'Numbers have their own order, so leave out "ordered" and "unranked".',
    );
  const sorted = values.toSorted((a, b) => a - b);
  const integer = values.every(Number.isInteger);
  return { kind: "number", integer, minimum: sorted[0], maximum: sorted.at(-1), values };
}

/** Resolves the shared type that a word names, on its first use. */
export function resolveNamed(word: Word, scope: Scope): Type {
  const declaration = lookUp(scope.types, word);
  const name = declaration?.name ?? word.text;
  const unfinished = scope.unfinished.get(name);
  if (unfinished) return { kind: "named", definition: unfinished };
  let definition = scope.definitions.get(name);
  if (!definition && declaration) {
    const { node, key } = declaration;
    const heading = {
      name,
      description: prose(node, "description"),
      ...readGuidance(node),
      location: key.at,
    };
    definition = defineType(declaration, heading, word, scope, () => resolveType(node, scope));
    if (!definition) return BROKEN;
  } else if (!definition && name === ASSURANCE_LEVEL) {
    definition = assuranceLevel(scope);
  } else if (!definition) {
    const known = [...Object.keys(KEYS), ...FORMAT_NAMES, ...scope.types.keys(), ASSURANCE_LEVEL];
    const usual = Object.hasOwn(OTHER_LANGUAGES, name) ? OTHER_LANGUAGES[name] : undefined;
    if (usual)
      scope.reporter.error(
        "unknown-name",
        word.at,
        `${quoted(name)} is not a type. Did you mean ${quoted(usual)}?`,
        usual,
      );
    else if (!scope.incomplete) scope.reporter.unknown("a type", word, known);
    return BROKEN;
  }
  scope.definitions.set(name, definition);
  return { kind: "named", definition };
}

/** What other schema languages call our types. */
const OTHER_LANGUAGES: Readonly<Record<string, string>> = {
  array: "list",
  bool: "boolean",
  float: "number",
  int: "integer",
  text: "string",
  timestamp: "date-time",
};

function assuranceLevel({ vocabulary: { assuranceLevels } }: Scope): TypeDefinition {
  const values = assuranceLevels.map(({ name, description }) => ({ value: name, description }));
  return {
    name: ASSURANCE_LEVEL,
    description: "How well a value was verified.",
    type: { kind: "enum", values, scale: listNames(assuranceLevels) },
    location: { file: "vocabulary.yaml", line: 1, column: 1 },
  };
}
