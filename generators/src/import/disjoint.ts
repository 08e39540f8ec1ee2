import type { Report } from "./report.js";
import { accepts, flattened, inferKinds, listValues, type Schema } from "./schema.js";

/** Tells whether it is plain that no value but `null` passes both schemas, so that `oneOf` is as good as `anyOf`. */
export function isDisjoint(one: Schema, other: Schema, report: Report): boolean {
  report.spend();
  const excludes = (a: Schema, b: Schema): boolean =>
    listValues(a)?.every((value) => value === null || !accepts(b, value)) ?? false;
  const common = inferKinds(one).filter((kind) => inferKinds(other).includes(kind));
  if (common.length === 0 || excludes(one, other) || excludes(other, one)) return true;
  if (common.join() !== "object") return false;

  const [left, right] = [flattened([one]), flattened([other])];
  return [...left, ...right]
    .flatMap(({ required = [] }) => required)
    .some((name) => {
      const [a, b] = [
        { at: one.at, all: schemasAt(left, name) },
        { at: other.at, all: schemasAt(right, name) },
      ];
      return !(accepts(a, null) && accepts(b, null)) && isDisjoint(a, b, report);
    });
}

/** Collects what the parts of an object's schema ask of the value at a key. */
export function schemasAt(parts: readonly Schema[], name: string): Schema[] {
  return parts.flatMap(({ properties, others }) => properties?.get(name) ?? others ?? []);
}
