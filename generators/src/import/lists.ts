import { isDeepStrictEqual } from "node:util";
import { ANY, type Conversion, type Draft } from "./draft.js";
import { below } from "./report.js";
import type { Shape } from "./scalars.js";
import {
  accepts,
  findFact,
  findLimit,
  isTrivial,
  listValues,
  orNull,
  type Schema,
  tightest,
} from "./schema.js";
import { convert } from "./types.js";

export function convertList(parts: readonly Schema[], conversion: Conversion): Shape | undefined {
  const minItems = findLimit(parts, "minItems");
  const maxItems = tightest(
    "min",
    parts.flatMap(({ maxItems, items, prefix = [] }) => [
      maxItems,
      items && listValues(items)?.length === 0 ? prefix.length : undefined,
    ]),
  );
  if ((minItems ?? 0) > (maxItems ?? Infinity)) return undefined;

  const tuples = parts.map((part) => readTuple(part, maxItems ?? Infinity, conversion));
  const schemas = tuples.flatMap(({ items }) => items ?? []);
  const each: Schema = { at: schemas[0]?.at ?? { pointer: "" }, all: schemas };
  const { draft, nullable, rest } = convert(schemas, conversion);

  const startsWith: string[][] = [];
  for (const { start } of tuples) {
    for (const [index, values] of start.entries())
      startsWith[index] = values.filter(
        (value) => accepts(each, value) && (startsWith[index]?.includes(value) ?? true),
      );
  }
  // A list must end before a position that no value fits.
  const end = startsWith.findIndex((values) => values.length === 0);
  if (end >= 0 && end < (minItems ?? 0)) return undefined;
  const positions = startsWith
    .slice(0, end < 0 ? undefined : end)
    .map((values) => (values.length === 1 ? values[0] : values));

  const { native, ruled } = convertContains(parts, conversion);
  const keys = {
    minItems,
    maxItems: end < 0 ? maxItems : end,
    unique: parts.some(({ unique }) => unique) || undefined,
    uniqueBy: findFact(parts, "uniqueBy"),
    startsWith: positions.length > 0 ? positions : undefined,
  };
  const nullItems = nullable || !draft || draft.type === "any";
  const tested = !draft
    ? schemas
    : nullItems && !nullable
      ? [...rest, { at: each.at, not: { at: each.at, values: [null] } }]
      : rest;
  return {
    draft: { type: "list", items: draft ?? ANY, nullItems, ...native, keys: { ...keys, ...native?.keys } },
    rest: [
      ...(keys.maxItems === 0 ? [] : tested).map(
        (items): Schema => ({ at: items.at, items: nullable ? orNull(items) : items }),
      ),
      ...ruled,
    ],
  };
}

/** Gives the list one `contains`: the only one, or the first that counts. The others are left to rules. */
function convertContains(
  parts: readonly Schema[],
  conversion: Conversion,
): { native?: Pick<Draft, "contains" | "keys" | "counts">; ruled: Schema[] } {
  const all = parts.flatMap(({ at, contains, minContains = 1, maxContains }) =>
    contains && (minContains > 0 || maxContains !== undefined)
      ? { at: below(at, "contains"), contains, minContains, maxContains }
      : [],
  );
  const chosen =
    all.length === 1 ? all[0] : all.find((each) => each.minContains !== 1 || each.maxContains !== undefined);
  if (!chosen) return { ruled: all };
  const { at, contains, minContains, maxContains } = chosen;
  const { draft, nullable, rest } = convert([contains], conversion);
  if (
    !draft ||
    draft.type === "any" ||
    nullable ||
    rest.length > 0 ||
    minContains > (maxContains ?? Infinity)
  )
    return { ruled: all };
  const keys = { minContains: minContains === 1 ? undefined : minContains, maxContains };
  return {
    native: {
      contains: draft,
      keys,
      counts: maxContains === undefined ? undefined : { at, schemas: [contains] },
    },
    ruled: all.filter((each) => each !== chosen),
  };
}

/** Finds a schema for all items, and the listed texts that the first ones must be. */
function readTuple(
  part: Schema,
  longest: number,
  { report }: Conversion,
): { items: Schema | undefined; start: string[][] } {
  const { at, items: later } = part;
  const prefix = part.prefix?.slice(0, longest) ?? [];
  if (prefix.length === 0) return { items: later, start: [] };
  const isClosed = longest <= prefix.length;
  const [first, ...others] = (isClosed ? prefix : [...prefix, later]).map(
    (each) => each && { ...each, at, words: undefined },
  );
  // Where every position takes the same, the tuple is a plain list.
  if (others.length > 0 && others.every((each) => isDeepStrictEqual(each, first)))
    return { items: first && { ...first, at: prefix[0]?.at ?? at }, start: [] };
  const start: string[][] = [];
  for (const values of prefix.map(listValues)) {
    if (!values?.every((value) => typeof value === "string")) break;
    start.push([...values]);
  }
  const isFree = !later || isTrivial(later);
  const unlisted = prefix.slice(start.length);
  if (
    !isClosed &&
    start.flat().every((value) => !later || accepts(later, value)) &&
    unlisted.every((each) => isFree && isTrivial(each))
  )
    return { items: later, start };
  if (!isClosed || (unlisted.length > 0 && prefix.length > 1)) {
    const position = unlisted[0] ?? later ?? part;
    report.lose(
      position.at,
      "Only listed text is checked by position. Other items may be of any type that the list allows somewhere.",
    );
  }
  return {
    items: isClosed ? { at, anyOf: prefix } : isFree ? undefined : { at, anyOf: [...prefix, later] },
    start,
  };
}
