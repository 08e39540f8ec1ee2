import { quoted } from "../load/diagnostics.js";
import { ANY, type Conversion, type Data, type Draft, type DraftField } from "./draft.js";
import { convertOtherKeys } from "./other-keys.js";
import type { Origin } from "./report.js";
import { rulesFor } from "./rules.js";
import { findFact, flattened, isRule, listValues, orNull, type Schema, schemasAt } from "./schema.js";
import { convert } from "./types.js";
import { take, takeWords } from "./words.js";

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
  const parts = [
    ...written,
    ...logic.flatMap(inferClosedObject),
    ...(isCredential ? logic.flatMap(inferCommonFields) : []),
  ];
  const required = new Set(parts.flatMap((part) => part.required ?? []));
  const names = new Set([...parts.flatMap(({ properties }) => [...(properties?.keys() ?? [])]), ...required]);
  const unnamable: string[] = [...names].filter((name) => name === "" || name === "__proto__");
  // To refuse the other keys would be to refuse these too.
  const shape = convertOtherKeys(
    unnamable.length > 0 ? [] : parts,
    names.size + logic.length === 0 && !isCredential,
    conversion,
  );
  if (shape.type === "map") return shape;

  const fields = new Map<string, DraftField>();
  const demands: Schema[] = [];
  for (const name of names) {
    const schemas = schemasAt(parts, name);
    const at = (schemas[0] ?? parts.find((part) => part.required?.includes(name)))?.at ?? { pointer: "" };
    if (unnamable.includes(name)) {
      conversion.report.lose(
        at,
        `${quoted(name)} cannot be the name of a field, so any other key is allowed beside the fields.`,
      );
      continue;
    }
    const { draft, nullable, rest } = convert(schemas, conversion);
    if (!draft && !nullable && !shape.open && !required.has(name)) continue;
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
  const rules: Data[] = [];
  const object = { ...shape, fields, rules };
  conversion.ruleWriters.push(() =>
    rules.push(...[...demands, ...logic].flatMap((schema) => rulesFor(schema, object, conversion))),
  );
  return object;
}

/** Declares the fields that all alternatives have. A credential cannot be a union, so this is all the type that they get. */
function inferCommonFields(choice: Schema): Schema[] {
  const { at, anyOf, oneOf } = choice;
  const options = (isRule(choice) ? undefined : (anyOf ?? oneOf))?.map((option) => flattened([option]));
  if (!options) return [];
  const findCommon = (list: (part: Schema) => Iterable<string> | undefined): string[] =>
    options
      .map((parts) => parts.flatMap((part) => [...(list(part) ?? [])]))
      .reduce((common, names) => common.filter((name) => names.includes(name)));
  const properties = findCommon((part) => part.properties?.keys()).map((name): [string, Schema] => {
    const anyOf = options.map((parts) => ({ at, all: schemasAt(parts, name) }));
    return [name, mergeTuples(anyOf, at) ?? { at, anyOf }];
  });
  return [{ at, properties: new Map(properties), required: findCommon((part) => part.required) }];
}

/** Gives one list that covers closed tuples, such as constant lists. A rule can test the items of only one type of list. */
function mergeTuples(options: readonly Schema[], at: Origin): Schema | undefined {
  const prefixes = options.map(
    (option) =>
      flattened([option]).find(
        ({ kinds, prefix, items }) => kinds?.join() === "array" && prefix && items?.kinds?.length === 0,
      )?.prefix,
  );
  if (!prefixes.every((prefix) => prefix !== undefined)) return undefined;
  const maxItems = Math.max(...prefixes.map(({ length }) => length));
  return { at, kinds: ["array"], items: { at, anyOf: prefixes.flat() }, maxItems };
}

/** Closes an object that must be one of several closed ones, so that it has no key but theirs. */
function inferClosedObject({ at, anyOf, oneOf }: Schema): Schema[] {
  const closed = (anyOf ?? oneOf)?.map((option) =>
    flattened([option]).find(
      ({ others, patterns }) => !patterns && others && listValues(others)?.length === 0,
    ),
  );
  if (!closed?.every((option) => option !== undefined)) return [];
  const names = closed.flatMap(({ properties }) => [...(properties?.keys() ?? [])]);
  return [{ at, properties: new Map(names.map((name) => [name, { at }])), others: { at, kinds: [] } }];
}

function collectAnnotations(schemas: readonly Schema[], draft: Draft | undefined): Data {
  const parts = flattened(schemas);
  // A shared type keeps its own words.
  const own = draft?.shared ? schemas.filter(({ name }) => name === undefined) : parts;
  const facts = ["category", "sensitivity", "assurance", "nist", "disclose", "thresholds"];
  return {
    label: take(own, "title"),
    ...takeWords(own, draft),
    ...Object.fromEntries(facts.map((name) => [name, findFact(parts, name)])),
  };
}
