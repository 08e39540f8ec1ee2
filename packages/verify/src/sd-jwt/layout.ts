import type {
  CredentialDefinition,
  FieldSummary,
  Nesting,
  PartSummary,
} from "../generated/runtime/definition.js";
import { instantOf } from "../generated/runtime/time.js";
import { isObject, type JsonObject, valueAt } from "../generated/runtime/values.js";
import { entryLevel, overallLevel, rankOf } from "../policy/levels.js";

export type { Nesting };

// Where things stand in a Beltic SD-JWT. The issuer, the holder and the verifier all go by this file.

/** The claim that holds signed statements which are no part of any view: thresholds and assurance. */
export const FACTS = "facts";

/** The fact that gives the overall assurance level, when several fields bear on it. */
export const OVERALL_ASSURANCE = "assurance";

export function sdMediaType({ mediaType = "" }: CredentialDefinition): string {
  return mediaType.replace(/\+jwt$/, "+sd-jwt");
}

/** A date's year and month need a name of their own, as an object can disclose each name only once. */
export function yearMonthName(field: string): string {
  return `${field}#yearMonth`;
}

export function thresholdName(field: string, bound: string | number): string {
  return `${field}>=${bound}`;
}

/**
 * The fact that lists the fields of a sensitivity whose assurance entry is below the overall level. Without it, a
 * holder could withhold such an entry and have the field judged by the overall level.
 */
export function belowOverallName(sensitivity: string): string {
  return `belowOverall#${sensitivity}`;
}

/** Whether a field decides validity, and so is in every presentation. A withheld status would look like none. */
export function isAlwaysClear(
  { name, always }: FieldSummary,
  value: unknown,
  { claims = {} }: CredentialDefinition,
): boolean {
  const isStatus =
    name === "credentialStatus" ||
    name === "revocationListUrl" ||
    (name === "status" && typeof value !== "string");
  return always === true || isStatus || name === "schemaVersion" || Object.values(claims).includes(name);
}

/** The moment as of which a token's recency facts hold: the start of its validity, or else when it was signed. */
export function issuanceOf(body: JsonObject, { iat }: JsonObject, { claims }: CredentialDefinition): Date {
  const start = instantOf(valueAt(body, claims?.nbf ?? ""));
  return new Date(Number.isNaN(start) ? Number(iat ?? 0) * 1000 : start);
}

export function partNamed(nesting: Nesting | undefined, name: string): PartSummary | undefined {
  return nesting?.parts?.find((part) => part.name === name);
}

/** How the value at a key of an object is nested: as one of its parts, or as an item of a map. */
export function nestingAt(nesting: Nesting | undefined, key: string): Nesting | undefined {
  return partNamed(nesting, key) ?? nesting?.items;
}

export function isFact(nesting: Nesting | undefined, key: string): boolean {
  return nesting?.parts?.some(({ facts }) => facts?.includes(key)) ?? false;
}

/** Whether `view` could be a profile's view of `value`. It tells which item of a list a view's item came from. */
export function isViewOf(view: unknown, value: unknown, nesting: Nesting | undefined): boolean {
  if (Array.isArray(view))
    return Array.isArray(value) && !sourcesOf(view, value, nesting?.items).includes(-1);
  if (!isObject(view)) return view === value || (typeof value === "string" && view === value.slice(0, 7));
  return (
    isObject(value) &&
    Object.keys(view).every(
      (key) => isFact(nesting, key) || isViewOf(view[key], valueAt(value, key), nestingAt(nesting, key)),
    )
  );
}

/** For each item of a list's view, the index of the item that it shows, or -1. A view keeps the order. */
export function sourcesOf(
  views: readonly unknown[],
  items: readonly unknown[],
  nesting: Nesting | undefined,
): number[] {
  let next = 0;
  return views.map((view) => {
    while (next < items.length && !isViewOf(view, items[next], nesting)) next++;
    return next < items.length ? next++ : -1;
  });
}

/** Every statement that the claim `facts` has a slot for, with `undefined` for those that are not true. */
export function statementsOf(body: JsonObject, definition: CredentialDefinition): [string, unknown][] {
  const { fields, assurance } = definition;
  const thresholds = fields.flatMap(({ name, thresholds = [] }) =>
    thresholds.map((bound): [string, unknown] => {
      const isMet = rankOf(valueAt(body, name), name, definition) >= rankOf(bound, name, definition);
      return [thresholdName(name, bound), isMet || undefined];
    }),
  );
  if (!assurance) return thresholds;
  const levels: readonly unknown[] = assurance.levels;
  const overall = overallLevel(body, definition);
  const isBelow = (name: string): boolean => {
    const level = entryLevel(body, name, definition);
    return valueAt(body, name) != null && level != null && levels.indexOf(level) < levels.indexOf(overall);
  };
  const lists = ["public", "restricted"].map((sensitivity): [string, unknown] => [
    belowOverallName(sensitivity),
    overall &&
      fields
        .filter((field) => field.sensitivity === sensitivity && isBelow(field.name))
        .map(({ name }) => name),
  ]);
  return [...thresholds, ...lists, [OVERALL_ASSURANCE, assurance.overall.length > 1 ? overall : undefined]];
}
