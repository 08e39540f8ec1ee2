// Converts what an object's schema asks of the keys that it does not name.
import { type Conversion, type Draft, listForms } from "./draft.js";
import { findLimit, isTrivial, listValues, type Schema } from "./schema.js";
import { importPattern } from "./strings.js";
import { convert } from "./types.js";

const UNTESTABLE = "This is not checked: a rule cannot test the keys that an object does not declare.";

/** Gives an object without its fields, or a map if that is allowed and says more. */
export function convertOtherKeys(parts: readonly Schema[], mayBeMap: boolean, conversion: Conversion): Draft {
  const { report } = conversion;
  const keys = {
    minKeys: findLimit(parts, "minKeys"),
    maxKeys: findLimit(parts, "maxKeys"),
  };
  for (const { at, maxKeys = Infinity } of parts)
    if (maxKeys < (keys.minKeys ?? 0))
      keys.maxKeys = report.lose(
        at,
        "No object can have these counts of keys, so only minProperties is checked.",
      );
  const patterns = [...new Set(parts.flatMap((part) => [...(part.patterns?.keys() ?? [])]))];
  const others = parts.flatMap((part) => part.others ?? []).filter((schema) => !isTrivial(schema));
  for (const part of parts)
    if (part.others && others.includes(part.others) && patterns.some((each) => !part.patterns?.has(each)))
      report.lose(part.others.at, "This is not checked for the keys that another schema's pattern chooses.");

  const names = parts.flatMap(({ keys, properties }) => (keys ? omitDeclared(keys, properties) : []));
  const [first] = others;
  const values = first && convertValues(others, conversion);
  let open: boolean | Draft = true;
  if (values === false) {
    // A closed object with patterns is an open one whose other keys must match one of them.
    open = patterns.length > 0;
    if (first && open) names.push({ at: first.at, pattern: joinPatterns(patterns, first, conversion) });
  }
  const keyType = open && convertKeys(names, conversion);
  if (keyType === false) return { type: "object", keys, open: false };
  if (values && mayBeMap && patterns.length === 0)
    return { type: "map", keys, keyType, items: values.draft, nullItems: values.nullable };

  const patternKeys = new Map<string, Draft>();
  for (const pattern of patterns) {
    const schemas = parts
      .flatMap((part) => part.patterns?.get(pattern) ?? [])
      .filter((each) => !isTrivial(each));
    const draft = schemas[0] && fitBesideFields(convertValues(schemas, conversion), schemas[0], conversion);
    if (draft) patternKeys.set(pattern, draft);
  }
  if (first && values && patternKeys.size < patterns.length)
    report.lose(first.at, "The other keys may hold anything, as those of a pattern beside them may.");
  else if (first && values) open = fitBesideFields(values, first, conversion) ?? true;
  return { type: "object", keys, keyType, open, patternKeys };
}

/** The type of some keys' values. It is `false` when no value passes, and absent when the language has none. */
type Values = { readonly draft: Draft; readonly nullable: boolean } | false | undefined;

function convertValues(schemas: readonly Schema[], conversion: Conversion): Values {
  const { draft, nullable, rest } = convert(schemas, conversion);
  if (!draft && !nullable) return false;
  for (const { at } of rest) conversion.report.lose(at, UNTESTABLE);
  if (draft && draft.type !== "any") return { draft, nullable };
  for (const { at } of schemas)
    conversion.report.lose(at, "These keys may hold anything: the language has no type for this.");
  return undefined;
}

function fitBesideFields(values: Values, { at }: Schema, { report }: Conversion): Draft | undefined {
  if (values === undefined) return undefined;
  if (values === false)
    return report.lose(at, "These keys are allowed: the language cannot forbid a pattern.");
  if (!values.nullable && !holdsObject(values.draft)) return values.draft;
  return report.lose(
    at,
    "These keys may hold anything: beside fields, their type takes no object and no null.",
  );
}

function holdsObject(draft: Draft): boolean {
  return (
    draft.isRecursive === true ||
    listForms(draft).some(
      ({ fields, isRecursive, items, contains }) =>
        fields || isRecursive || [items, contains].some((inner) => inner && holdsObject(inner)),
    )
  );
}

/** Drops the alternatives of `propertyNames` that only list declared keys, since `keys` covers the others alone. */
function omitDeclared(keys: Schema, properties: Schema["properties"]): Schema {
  const anyOf = keys.anyOf?.filter(
    (option) => !listValues(option)?.every((name) => typeof name === "string" && properties?.has(name)),
  );
  return anyOf ? { ...keys, anyOf, name: undefined } : keys;
}

/** Gives the type of the keys themselves, or `false` if no key can pass. */
function convertKeys(schemas: readonly Schema[], conversion: Conversion): Draft | false | undefined {
  const [first] = schemas.filter((schema) => !isTrivial(schema));
  if (!first) return undefined;
  const { draft, rest } = convert([...schemas, { at: first.at, kinds: ["string"] }], conversion);
  for (const { at } of rest) conversion.report.lose(at, UNTESTABLE);
  return draft?.alternatives ? conversion.report.lose(first.at, UNTESTABLE) : (draft ?? false);
}

function joinPatterns(
  patterns: readonly string[],
  { at }: Schema,
  { report }: Conversion,
): string | undefined {
  if (patterns.length > 1 && patterns.some((pattern) => /\\[1-9k]/.test(pattern)))
    return report.lose(at, "Any other key is allowed: patterns with back references cannot be joined.");
  return importPattern(patterns.join("|"), at, report);
}
