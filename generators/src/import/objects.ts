import { quoted } from "../load/diagnostics.js";
import { schemasAt } from "./disjoint.js";
import { ANY, type Conversion, type Data, type Draft, type DraftField, listForms } from "./draft.js";
import { orNull } from "./lists.js";
import { rulesFor } from "./rules.js";
import { findFact } from "./scalars.js";
import { flattened, isTrivial, listValues, type Schema } from "./schema.js";
import { convert } from "./types.js";
import { take } from "./words.js";

/**
 * Converts schemas to an object, or a map where the schemas name no key.
 *
 * @param logic The schemas that become its rules.
 */
export function convertObject(
  written: readonly Schema[],
  logic: readonly Schema[],
  conversion: Conversion,
  { isCredential = false } = {},
): Draft {
  const parts = [...written, ...logic.flatMap(inferClosedObject)];
  const required = new Set(parts.flatMap((part) => part.required ?? []));
  const names = new Set([...parts.flatMap(({ properties }) => [...(properties?.keys() ?? [])]), ...required]);
  const others = parts.flatMap((part) => part.others ?? []).filter((schema) => !isTrivial(schema));
  const open = decideOpenness(others, names.size + logic.length === 0 && !isCredential, conversion);
  if (typeof open === "object" && "map" in open) return open.map;

  const fields = new Map<string, DraftField>();
  const demands: Schema[] = [];
  for (const name of names) {
    const schemas = schemasAt(parts, name);
    const at = (schemas[0] ?? parts.find((part) => part.required?.includes(name)))?.at ?? { pointer: "" };
    if (name === "" || name === "__proto__") {
      conversion.report.lose(at, `${quoted(name)} cannot be the name of a field.`);
      continue;
    }
    const { draft, nullable, rest } = convert(schemas, conversion);
    if (!draft && !nullable && !open && !required.has(name)) continue;
    fields.set(name, {
      at,
      draft: draft ?? ANY,
      required: required.has(name),
      nullable,
      keys: collectAnnotations(schemas, draft),
    });
    for (const schema of draft ? rest : [{ at, all: schemas }])
      demands.push({ at: schema.at, properties: new Map([[name, nullable ? orNull(schema) : schema]]) });
  }
  const object = { type: "object", fields, open };
  return {
    ...object,
    rules: [...demands, ...logic].flatMap((schema) => rulesFor(schema, object, conversion)),
  };
}

/** Closes an object that must be one of several closed ones, so that it has no key but theirs. */
function inferClosedObject({ at, anyOf, oneOf }: Schema): Schema[] {
  const closed = (anyOf ?? oneOf)?.map((option) =>
    flattened([option]).find(({ others }) => others && listValues(others)?.length === 0),
  );
  if (!closed?.every((option) => option !== undefined)) return [];
  const names = closed.flatMap(({ properties }) => [...(properties?.keys() ?? [])]);
  return [{ at, properties: new Map(names.map((name) => [name, { at }])), others: { at, kinds: [] } }];
}

function decideOpenness(
  others: readonly Schema[],
  mayBeMap: boolean,
  conversion: Conversion,
): boolean | Draft | { map: Draft } {
  const [first] = others;
  if (!first) return true;
  const { report } = conversion;
  const { draft, nullable, rest } = convert(others, conversion);
  if (!draft && !nullable) return false;
  for (const { at } of rest)
    report.lose(at, "This is not checked: a rule cannot test the keys that an object does not declare.");
  if (!draft || draft.type === "any")
    return (
      report.lose(first.at, "The other keys may hold anything: the language has no type for this.") ?? true
    );
  if (mayBeMap) return { map: { type: "map", items: draft, nullItems: nullable } };
  if (!nullable && !holdsObject(draft)) return draft;
  return (
    report.lose(
      first.at,
      "The other keys may hold anything: beside fields, their type takes no object and no null.",
    ) ?? true
  );
}

function holdsObject(draft: Draft): boolean {
  return listForms(draft).some(({ fields, items }) => fields || (items && holdsObject(items)));
}

function collectAnnotations(schemas: readonly Schema[], draft: Draft | undefined): Data {
  const parts = flattened(schemas);
  // A shared type keeps its own words.
  const own = draft?.shared ? schemas.filter(({ name }) => name === undefined) : parts;
  const facts = ["category", "sensitivity", "assurance", "nist", "disclose", "thresholds"];
  return {
    label: take(own, "title"),
    description: take(own, "description"),
    ...Object.fromEntries(facts.map((name) => [name, findFact(parts, name)])),
  };
}
