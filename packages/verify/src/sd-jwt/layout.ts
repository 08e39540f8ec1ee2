import type { CredentialDefinition, FieldSummary, Nesting, PartSummary } from "@beltic/core/runtime";
import { isObject, type JsonObject, parseInstant, valueAt, yearMonth } from "@beltic/core/runtime";
import { entryLevel, overallLevel, rankOf } from "../policy/levels.js";

export type { Nesting };

// Where things stand in a Beltic SD-JWT. The issuer, the holder and the verifier all go by this file.

/** The claim that holds signed statements which are no part of any view: thresholds and assurance. */
export const FACTS = "facts";

/** The fact that gives the overall assurance level when several fields bear on it, or `null` when there is none. */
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

/** Where a field's own assurance entry can stand against the overall level. */
export const SIDES = ["below", "above"] as const;

export type Side = (typeof SIDES)[number];

/** The sensitivities that can be presented. Each has its own lists, so that a list names no more than is shown. */
export const PRESENTABLE = ["public", "restricted"] as const;

/**
 * The fact that lists the fields of a sensitivity whose assurance entry is on one side of the overall level.
 * Without it, a holder could withhold such an entry and have the field judged by the overall level.
 */
export function exceptionsName(side: Side, sensitivity: string): string {
  return `${side}Overall#${sensitivity}`;
}

/** Whether a field decides validity, and so is in every presentation. A withheld status would look like none. */
export function isAlwaysClear(
  field: FieldSummary,
  value: unknown,
  { claims = {}, defaultSubject }: CredentialDefinition,
): boolean {
  const { name, always } = field;
  const isInClaim = Object.values(claims).includes(name) || defaultSubject?.includes(`<${name}>`) === true;
  return always === true || isInClaim || name === "schemaVersion" || isStatus(field, value);
}

function isStatus({ name, values, sensitivity }: FieldSummary, value: unknown): boolean {
  if (name !== "status") return name === "credentialStatus" || name === "revocationListUrl";
  // The name also suits ordinary text, which may be withheld. Its absence must not change the token's layout.
  return (typeof value === "object" && value !== null) || (sensitivity === "public" && !values);
}

/** The moment as of which a token's recency facts hold: the start of its validity, or else when it was signed. */
export function issuanceOf(body: JsonObject, { iat }: JsonObject, { claims }: CredentialDefinition): Date {
  const start = parseInstant(valueAt(body, claims?.nbf ?? ""));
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
function isViewOf(view: unknown, value: unknown, nesting: Nesting | undefined): boolean {
  if (Array.isArray(view))
    return Array.isArray(value) && earliestFit(view, value, nesting?.items) !== undefined;
  if (!isObject(view)) return view === value;
  return (
    isObject(value) &&
    Object.entries(view).every(
      ([key, part]) =>
        isFact(nesting, key) ||
        (partNamed(nesting, key)?.yearMonth && part === yearMonth(valueAt(value, key))) ||
        isViewOf(part, valueAt(value, key), nestingAt(nesting, key)),
    )
  );
}

/** Gives each item of a list's view to the first item that it could show. A view keeps the order. */
function earliestFit(
  view: readonly unknown[],
  items: readonly unknown[],
  nesting: Nesting | undefined,
): unknown[] | undefined {
  let next = 0;
  const aligned = items.map((item) =>
    next < view.length && isViewOf(view[next], item, nesting) ? view[next++] : undefined,
  );
  return next === view.length ? aligned : undefined;
}

/**
 * For each item of a list, what a view of the list shows of it, or `undefined` where it is hidden. There is no
 * answer unless the view fits in exactly one way: a guess could disclose a hidden item in a shown one's place.
 */
export function alignView(
  view: readonly unknown[],
  items: readonly unknown[],
  nesting: Nesting | undefined,
): readonly unknown[] | undefined {
  if (view.length === items.length) return view;
  const earliest = earliestFit(view, items, nesting);
  const latest = earliestFit(view.toReversed(), items.toReversed(), nesting)?.reverse();
  const agree = earliest?.every((shown, index) => (shown === undefined) === (latest?.[index] === undefined));
  return agree ? earliest : undefined;
}

/** For each item of a list, what each of the list's views shows of it, if {@link alignView} can tell. */
export function viewsOfItems(
  items: readonly unknown[],
  views: readonly unknown[],
  nesting: Nesting | undefined,
): unknown[][] | undefined {
  const aligned = views.filter(Array.isArray).map((view) => alignView(view, items, nesting));
  if (aligned.includes(undefined)) return undefined;
  return items.map((_, index) => aligned.map((view) => view?.[index]).filter((shown) => shown !== undefined));
}

/** What each of an object's views shows at a key. */
export function viewsAt(views: readonly unknown[], key: string): unknown[] {
  return views.map((view) => valueAt(view, key)).filter((value) => value !== undefined);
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
  const sideOf = (name: string): Side | undefined => {
    const level = entryLevel(body, name, definition);
    if (valueAt(body, name) == null || level == null || level === overall) return undefined;
    return levels.indexOf(level) < levels.indexOf(overall) ? "below" : "above";
  };
  const lists = PRESENTABLE.flatMap((sensitivity) =>
    SIDES.map((side): [string, unknown] => [
      exceptionsName(side, sensitivity),
      overall &&
        fields
          .filter((field) => field.sensitivity === sensitivity && sideOf(field.name) === side)
          .map(({ name }) => name),
    ]),
  );
  // Decoys make an absent level look like a withheld one, so its absence is stated.
  const level = overall === undefined ? null : assurance.overall.length > 1 ? overall : undefined;
  return [...thresholds, ...lists, [OVERALL_ASSURANCE, level]];
}
