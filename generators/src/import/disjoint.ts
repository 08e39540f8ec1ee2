import type { Report } from "./report.js";
import { accepts, flattened, inferKinds, listValues, type Schema, schemasAt } from "./schema.js";

/** How far into two values a difference is sought. Recursive schemas have no end. */
const DEEPEST = 4;

/** Tells whether it is plain that no value but `null` passes both schemas, so that `oneOf` is as good as `anyOf`. */
export function isDisjoint(one: Schema, other: Schema, report: Report, depth = 0): boolean {
  report.spend();
  const excludes = (a: Schema, b: Schema): boolean =>
    listValues(a)?.every((value) => value === null || !accepts(b, value)) ?? false;
  const common = inferKinds(one).filter((kind) => inferKinds(other).includes(kind));
  if (common.length === 0 || excludes(one, other) || excludes(other, one)) return true;
  if (common.length > 1 || depth === DEEPEST) return false;

  const [left, right] = [flattened([one]), flattened([other])];
  const differAt = (pick: (parts: readonly Schema[]) => Schema[]): boolean => {
    const [a, b] = [
      { at: one.at, all: pick(left) },
      { at: other.at, all: pick(right) },
    ];
    return !(accepts(a, null) && accepts(b, null)) && isDisjoint(a, b, report, depth + 1);
  };
  const both = [...left, ...right];
  if (common[0] === "object")
    return both
      .flatMap(({ required = [] }) => required)
      .some((name) => differAt((parts) => schemasAt(parts, name)));
  if (common[0] !== "array") return false;
  // A list that passes both has an item at each of these positions.
  return both.some(({ prefix = [], minItems = 0 }) =>
    prefix
      .slice(0, minItems)
      .some((_, index) =>
        differAt((parts) => parts.flatMap((part) => part.prefix?.[index] ?? part.items ?? [])),
      ),
  );
}
