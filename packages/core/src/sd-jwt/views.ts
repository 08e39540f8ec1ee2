import { isObject, type Nesting, type PartSummary, valueAt, yearMonth } from "../runtime.js";

/** Finds the field of an object that has a name. */
export function partNamed(nesting: Nesting | undefined, name: string): PartSummary | undefined {
  return nesting?.parts?.find((part) => part.name === name);
}

/** Finds how the value at a key of an object is nested: as one of its parts, or as an item of a map. */
export function nestingAt(nesting: Nesting | undefined, key: string): Nesting | undefined {
  return partNamed(nesting, key) ?? nesting?.items;
}

/** Whether a key of an object names a fact, which a profile sees in place of a value. */
export function isFact(nesting: Nesting | undefined, key: string): boolean {
  return nesting?.parts?.some(({ facts }) => facts?.includes(key)) ?? false;
}

/** Whether `view` could be a profile's view of `value`. It tells which item of a list a view's item came from. */
function couldShow(view: unknown, value: unknown, nesting: Nesting | undefined): boolean {
  if (Array.isArray(view))
    return Array.isArray(value) && earliestFit(view, value, nesting?.items) !== undefined;
  if (!isObject(view)) return view === value;
  return (
    isObject(value) &&
    Object.entries(view).every(
      ([key, part]) =>
        isFact(nesting, key) ||
        (partNamed(nesting, key)?.yearMonth && part === yearMonth(valueAt(value, key))) ||
        couldShow(part, valueAt(value, key), nestingAt(nesting, key)),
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
    next < view.length && couldShow(view[next], item, nesting) ? view[next++] : undefined,
  );
  return next === view.length ? aligned : undefined;
}

/**
 * Finds what a list's view shows of each item, with `undefined` for a hidden one. There is no answer unless the view
 * fits in exactly one way: a guess could disclose a hidden item in a shown one's place.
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

/** Finds what each of a list's views shows of each item, if {@link alignView} can tell. */
export function alignViews(
  items: readonly unknown[],
  views: readonly unknown[],
  nesting: Nesting | undefined,
): unknown[][] | undefined {
  const aligned = views.filter(Array.isArray).map((view) => alignView(view, items, nesting));
  if (aligned.includes(undefined)) return undefined;
  return items.map((_, index) => aligned.map((view) => view?.[index]).filter((shown) => shown !== undefined));
}

/** Lists what each of an object's views shows at a key. */
export function viewsAt(views: readonly unknown[], key: string): unknown[] {
  return views.map((view) => valueAt(view, key)).filter((value) => value !== undefined);
}
