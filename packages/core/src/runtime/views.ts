import type { DisclosureOptions } from "./results.js";
import { parseInstant, readClock } from "./time.js";
import { isObject, valueAt } from "./values.js";

// A view copies only what its profile may see, and only in the shape that the spec declares. So a
// credential that nobody validated cannot carry anything else through. `undefined` leaves a value out.

export type View = (value: unknown, now: number) => unknown;

export function disclose<Result>(
  views: Readonly<Record<string, View>>,
  credential: unknown,
  profile: string,
  options: DisclosureOptions = {},
): Result {
  const view = Object.hasOwn(views, profile) ? views[profile] : undefined;
  if (!view)
    throw new TypeError(
      `"${profile}" is not a disclosure profile. Use one of: ${Object.keys(views).join(", ")}.`,
    );
  // The view's type and its function are generated from one projection.
  return (view(credential, readClock(options.now)) ?? {}) as Result;
}

export function scalar(value: unknown): unknown {
  return typeof value === "object" ? undefined : value;
}

export function compact(parts: Readonly<Record<string, unknown>>): Record<string, unknown> {
  return Object.fromEntries(Object.entries(parts).filter(([, value]) => value !== undefined));
}

export function mapItems(list: unknown, view: (item: unknown) => unknown): unknown[] | undefined {
  return Array.isArray(list)
    ? list.map((item) => view(item)).filter((item) => item !== undefined)
    : undefined;
}

export function mapValues(
  map: unknown,
  view: (item: unknown) => unknown,
): Record<string, unknown> | undefined {
  if (!isObject(map)) return undefined;
  return compact(Object.fromEntries(Object.entries(map).map(([key, item]) => [key, view(item)])));
}

/** Picks the keys of an open object that its spec does not declare. */
export function pickOtherKeys(
  value: Readonly<Record<string, unknown>>,
  declared: readonly string[],
): Record<string, unknown> {
  return Object.fromEntries(Object.entries(value).filter(([key]) => !declared.includes(key)));
}

/** Keeps what the views of one value have in common, so that none of them shows what another withholds. */
export function agreed(views: readonly unknown[]): unknown {
  const [first] = views;
  if (views.every((view) => view === first)) return first;
  if (Array.isArray(first)) {
    // Lists that lost different items no longer line up.
    return views.every((view): view is unknown[] => Array.isArray(view) && view.length === first.length)
      ? first.map((_, index) => agreed(views.map((view) => view[index]))).filter((item) => item !== undefined)
      : undefined;
  }
  if (!isObject(first) || !views.every(isObject)) return undefined;
  const parts = Object.keys(first).map((key) => [key, agreed(views.map((view) => valueAt(view, key)))]);
  return compact(Object.fromEntries(parts));
}

export function yearMonth(date: unknown): string | undefined {
  return Number.isNaN(parseInstant(date)) ? undefined : String(date).slice(0, 7);
}

/** Names the first window that holds an instant, unless that is `NaN`. */
export function recency(
  instant: number,
  windows: readonly (readonly [name: string, holds: boolean])[],
): string | undefined {
  return Number.isNaN(instant) ? undefined : windows.find(([, holds]) => holds)?.[0];
}

/** Removes from a view the assurance entries of all but the given fields, and of those that it lacks. */
export function keepEntries(
  view: Record<string, unknown>,
  path: readonly string[],
  fields: readonly string[],
): unknown {
  const entries = path.reduce<unknown>(valueAt, view);
  if (isObject(entries)) {
    for (const field of Object.keys(entries)) {
      if (!fields.includes(field) || !holdsField(view, field)) Reflect.deleteProperty(entries, field);
    }
  }
  return view;
}

/** Whether a view has a value at a dotted path, whose keys may have dots of their own. */
function holdsField(view: unknown, name: string): boolean {
  if (!isObject(view)) return false;
  return (
    Object.hasOwn(view, name) ||
    Object.keys(view).some(
      (key) => name.startsWith(`${key}.`) && holdsField(view[key], name.slice(key.length + 1)),
    )
  );
}
