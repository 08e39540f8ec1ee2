import { valueAt } from "@beltic/core/runtime";
import type { Scalar } from "../model/terms.js";
import type { Conversion, Draft } from "./draft.js";
import { below, type Origin } from "./report.js";
import { findFact, findLimit, listValues, type Schema, tightest } from "./schema.js";
import { take } from "./words.js";

/** A type, and what is left of its schema. That rest passes values of other kinds. */
export interface Shape {
  readonly draft: Draft;
  readonly rest: readonly Schema[];
}

export function convertString(parts: readonly Schema[], { isGenerated }: Conversion): Shape | undefined {
  const minLength = findLimit(parts, "minLength");
  const maxLength = findLimit(parts, "maxLength");
  if ((minLength ?? 0) > (maxLength ?? Infinity)) return undefined;
  const format = parts.find((part) => part.format)?.format;
  const pattern = parts.find((part) => part.pattern !== undefined)?.pattern;
  const rest = parts.flatMap(({ at, ...part }): Schema[] => [
    ...(part.format && part.format !== format ? [{ at: below(at, "format"), format: part.format }] : []),
    ...(part.pattern && part.pattern !== pattern
      ? [{ at: below(at, "pattern"), pattern: part.pattern }]
      : []),
  ]);
  // Beltic writes a text's suggestions as its examples.
  const offers = parts.filter(
    ({ words }) => words?.examples?.length && words.examples.every((each) => typeof each === "string"),
  );
  const suggestions = isGenerated && !format ? take(offers, "examples") : undefined;
  const keys = { minLength, maxLength, pattern, form: findFact(parts, "form"), suggestions };
  return { draft: { type: format ?? "string", keys }, rest };
}

export function convertNumber(parts: readonly Schema[]): Shape | undefined {
  const integer = parts.some((part) => part.integer);
  const multipleOf = parts.find((part) => part.multipleOf)?.multipleOf;
  const above = (limit?: number): number | undefined =>
    integer && limit !== undefined ? Math.floor(limit) + 1 : limit;
  const under = (limit?: number): number | undefined =>
    integer && limit !== undefined ? Math.ceil(limit) - 1 : limit;
  const minimum = tightest(
    "max",
    parts.flatMap((part) => [part.minimum, above(part.exclusiveMinimum)]),
  );
  const maximum = tightest(
    "min",
    parts.flatMap((part) => [part.maximum, under(part.exclusiveMaximum)]),
  );
  if ((minimum ?? -Infinity) > (maximum ?? Infinity)) return undefined;
  const ruled = [
    "multipleOf" as const,
    ...(integer ? [] : (["exclusiveMinimum", "exclusiveMaximum"] as const)),
  ];
  const rest = parts.flatMap((part) =>
    ruled
      .filter((key) => part[key] !== undefined && (key !== "multipleOf" || part[key] !== multipleOf))
      .map((key): Schema => ({ at: below(part.at, key), [key]: part[key] })),
  );
  return { draft: { type: integer ? "integer" : "number", keys: { minimum, maximum, multipleOf } }, rest };
}

/** Makes a type for each kind among the values. A single boolean needs a rule too. */
export function convertListed(values: readonly Scalar[], parts: readonly Schema[], at: Origin): Shape[] {
  const texts = values.filter((value) => typeof value === "string");
  const numbers = values.filter((value) => typeof value === "number");
  const booleans = values.filter((value) => typeof value === "boolean");
  return [
    texts.length > 0 ? { draft: draftEnum(texts, parts), rest: [] } : [],
    numbers.length > 0
      ? { draft: { type: "enum", keys: { values: numbers }, values: numbers }, rest: [] }
      : [],
    booleans.length > 0
      ? { draft: { type: "boolean" }, rest: booleans.length === 2 ? [] : [{ at, values }] }
      : [],
  ].flat();
}

function draftEnum(values: readonly string[], parts: readonly Schema[]): Draft {
  const [scale, written] = [findFact(parts, "scale"), findFact(parts, "meanings")];
  const meanings = new Map(
    (Array.isArray(written) ? written : []).map((each) => [
      valueAt(each, "value"),
      valueAt(each, "description"),
    ]),
  );
  for (const option of parts.flatMap(({ anyOf, oneOf }) => anyOf ?? oneOf ?? [])) {
    const [value, ...others] = listValues(option) ?? [];
    const meaning = others.length === 0 && (take([option], "description") ?? take([option], "title"));
    if (meaning) meanings.set(value, meaning);
  }
  const unranked = Array.isArray(scale) ? values.filter((value) => !scale.includes(value)) : [];
  const keys = {
    ordered: Array.isArray(scale) || undefined,
    values: values.some((value) => meanings.has(value))
      ? new Map(values.map((value) => [value, String(meanings.get(value) ?? "")]))
      : values,
    unranked: unranked.length > 0 ? unranked : undefined,
  };
  return { type: "enum", keys, values };
}
