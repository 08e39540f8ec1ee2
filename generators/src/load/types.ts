import { FORMAT_NAMES, type FormatName, isFormatName } from "../model/formats.js";
import type { EnumValue, Sensitivity } from "../model/terms.js";
import type { EnumType, MapType, StringType, Type, TypeDefinition } from "../model/types.js";
import { quoted } from "./diagnostics.js";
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
  type Word,
} from "./nodes.js";
import { resolveObject } from "./objects.js";
import { resolveOneOf } from "./operators.js";
import { isBroken } from "./paths.js";
import { resolvePattern } from "./patterns.js";
import { BROKEN, inside, lookUp, type Scope } from "./scope.js";
import { listNames } from "./vocabulary.js";

/** The built-in ordered enum of the vocabulary's assurance levels. */
const ASSURANCE_LEVEL = "AssuranceLevel";

/** The keys that go with each type. The first `needs` of them must be there. */
const KEYS = {
  string: { needs: 0, keys: ["minLength", "maxLength", "pattern", "form", "suggestions"] },
  integer: { needs: 0, keys: ["minimum", "maximum"] },
  number: { needs: 0, keys: ["minimum", "maximum"] },
  boolean: { needs: 0, keys: [] },
  enum: { needs: 1, keys: ["values", "ordered", "unranked", "or"] },
  object: { needs: 0, keys: ["fields", "include", "rules", "open"] },
  list: { needs: 1, keys: ["items", "minItems", "maxItems", "unique", "startsWith"] },
  map: { needs: 1, keys: ["items"] },
  union: { needs: 1, keys: ["anyOf"] },
  any: { needs: 0, keys: [] },
} satisfies Record<string, { needs: number; keys: string[] }>;

type Keyword = keyof typeof KEYS;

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
  for (const { key } of readEntries(node)) {
    if (TYPE_KEYS.has(key.text) && !keys.includes(key.text)) {
      const advice = keys.length > 0 ? ` It takes ${keys.join(", ")}.` : "";
      reporter.error(
        "type-mismatch",
        key.at,
        `The type ${quoted(type.text)} takes no ${quoted(key.text)}.${advice}`,
      );
    }
  }
  const missing = keys.slice(0, needs).find((key) => !child(node, key));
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
      const [minimum, maximum] = range(node, "minimum", "maximum", scope);
      return { kind: "number", integer: keyword === "integer", minimum, maximum };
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
    case "list": {
      const [minItems, maxItems] = range(node, "minItems", "maxItems", scope);
      const list = {
        ...resolveItems(node, scope),
        minItems,
        maxItems,
        unique: isTrue(child(node, "unique")),
      };
      const site = { subject: { path: [], type: list.items }, holder: list.items, scope };
      const startsWith = readItems(child(node, "startsWith")).map((position) => {
        if (!isBroken(list.items)) resolveOneOf(position, site);
        return readWords(position).map((word) => word.text);
      });
      return { kind: "list", ...list, ...(startsWith.length > 0 && { startsWith }) };
    }
    case "map":
      return { kind: "map", ...resolveItems(node, scope) };
    case "union": {
      const alternatives = readItems(child(node, "anyOf"));
      return {
        kind: "union",
        alternatives: alternatives.map((item) => ({
          type: resolveType(item, scope),
          sensitivity: readSensitivity(item),
        })),
      };
    }
  }
}

function resolveItems(node: Node, scope: Scope): Pick<MapType, "items" | "nullItems"> {
  const items = child(node, "items");
  return { items: resolveType(items, scope), ...(isTrue(child(items, "nullable")) && { nullItems: true }) };
}

export function readSensitivity(node: Node): Sensitivity | undefined {
  return (["public", "restricted", "internal"] as const).find((known) => known === text(node, "sensitivity"));
}

function range(node: Node, lowKey: string, highKey: string, { reporter }: Scope): (number | undefined)[] {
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
  const [minLength, maxLength] = range(node, "minLength", "maxLength", scope);
  const pattern = resolvePattern(readWord(child(node, "pattern")), scope.reporter);
  const suggestions =
    child(node, "suggestions") && readWords(child(node, "suggestions")).map((word) => word.text);
  return { kind: "string", format, minLength, maxLength, pattern, form: prose(node, "form"), suggestions };
}

function resolveEnum(node: Node, { reporter }: Scope): EnumType | typeof BROKEN {
  const written = child(node, "values");
  const values = new Map<string, EnumValue>();
  for (const { key, value } of readEntries(written)) {
    values.set(key.text, { value: key.text, description: readWord(value)?.text.trim() });
  }
  for (const item of readItems(written)) {
    if (item.kind !== "scalar") continue;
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

/** Resolves the shared type that a word names, on its first use. */
export function resolveNamed(word: Word, scope: Scope): Type {
  const declaration = lookUp(scope.types, word);
  const name = declaration?.name ?? word.text;
  let definition = scope.definitions.get(name);
  if (!definition && declaration) {
    const { node, key } = declaration;
    const type = inside(declaration, word, scope, () => resolveType(node, scope));
    if (!type) return BROKEN;
    definition = { name, description: prose(node, "description"), type, location: key.at };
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
