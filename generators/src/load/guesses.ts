import { isFormatName } from "../model/formats.js";
import { quoted, type Reporter } from "./diagnostics.js";
import { type Entry, type Node, readEntries, readWord, text } from "./nodes.js";

/** What other schema languages call our keys. The first one that is allowed in the place is meant. */
const SYNONYMS: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    if: ["when"],
    required: ["present"],
    exists: ["present"],
    properties: ["fields"],
    title: ["label"],
    uniqueItems: ["unique"],
    enum: ["in"],
    format: ["is"],
    pattern: ["matches"],
    regex: ["pattern", "matches"],
    min: ["minimum", "atLeast"],
    max: ["maximum", "atMost"],
    gte: ["minimum", "atLeast"],
    lte: ["maximum", "atMost"],
    minimum: ["atLeast"],
    maximum: ["atMost"],
  }),
);

/** How the keys for `min` and `max` end, on the types that have a size. */
const SIZES: ReadonlyMap<string, string> = new Map(
  Object.entries({ string: "Length", list: "Items", map: "Keys", object: "Keys" }),
);

/** The keys whose text often has a comma in it. */
const PROSE = ["description", "label", "message", "category", "form", "deprecated", "pattern"];

/**
 * Reports a key that is none of `known`, with the best advice there is. It gives the key that was meant, if the
 * value would stay as it is.
 *
 * @param what What the key is not, such as "an operator".
 */
export function reportUnknownKey(
  what: string,
  entry: Entry,
  map: Node | undefined,
  known: readonly string[],
  reporter: Reporter,
): string | undefined {
  const { key } = entry;
  const synonym = findSynonym(key.text, text(map, "type") ?? "", known);
  const advice =
    adviseOnComma(entry, map) ?? (synonym ? `Did you mean ${quoted(synonym)}?` : adviseOnHabit(entry, known));
  if (!advice) return reporter.unknown(what, key, known, "unknown-key");
  const meant = isBare(entry) ? undefined : synonym;
  reporter.error("unknown-key", key.at, `${quoted(key.text)} is not ${what}. ${advice}`, meant);
  return meant;
}

function findSynonym(key: string, type: string, known: readonly string[]): string | undefined {
  if (key === "enum" && type === "enum") return "values";
  const size = SIZES.get(isFormatName(type) ? "string" : type);
  if (size && (key === "min" || key === "max")) return key + size;
  return SYNONYMS.get(key)?.find((each) => known.includes(each));
}

const isBare = ({ value }: Entry): boolean => value.kind === "scalar" && value.raw === "";

/** Between braces a comma ends a text, and what follows it becomes a key with no value. */
function adviseOnComma(entry: Entry, map: Node | undefined): string | undefined {
  const entries = readEntries(map);
  const before = entries.slice(0, entries.indexOf(entry)).findLast((each) => !isBare(each));
  const isCut =
    isBare(entry) && before?.value.at.line === entry.key.at.line && PROSE.includes(before.key.text);
  return isCut
    ? `Between braces a comma ends the text, so put the whole ${before.key.text} in quotes.`
    : undefined;
}

/** Advises on a key from another language, which no key of ours replaces as it stands. */
function adviseOnHabit({ key, value }: Entry, known: readonly string[]): string | undefined {
  if (known.includes("present")) return adviseOnOperator({ key, value });
  if (!known.includes("type")) return undefined;
  switch (key.text) {
    case "format": {
      const format = readWord(value)?.text ?? "";
      return `A format is a type of its own, as in "type: ${isFormatName(format) ? format : "email"}".`;
    }
    case "enum":
      return 'Write "type: enum", and list the choices under "values".';
    case "optional":
      return 'A field is optional unless it has "required: true".';
    case "default":
      return 'A spec has no defaults. To show a usual value, list it under "examples".';
    case "gt":
    case "exclusiveMinimum":
      return 'Use "minimum", which includes its limit.';
    case "lt":
    case "exclusiveMaximum":
      return 'Use "maximum", which includes its limit.';
    default:
      return undefined;
  }
}

function adviseOnOperator({ key, value }: Entry): string | undefined {
  const operand = value.kind === "scalar" ? value.raw : "…";
  switch (key.text) {
    case "eq":
    case "equals":
    case "const":
      return `Write the value right after the field's name, or "in: [${operand}]".`;
    case "ne":
    case "notEquals":
      return `Write "not: ${operand}".`;
    case "gt":
    case "greaterThan":
      return `Write "not: { atMost: ${operand} }", or use "atLeast", which includes its limit.`;
    case "lt":
    case "lessThan":
      return `Write "not: { atLeast: ${operand} }", or use "atMost", which includes its limit.`;
    case "minItems":
    case "maxItems":
      return 'A rule cannot count items, but "empty: false" demands one. Any other limit goes on the field.';
    case "minLength":
    case "maxLength":
      return 'In a rule, test a length with "matches". Otherwise put the limit on the field.';
    default:
      return undefined;
  }
}
