import { canonicalJson } from "@beltic/core/json";
import { isObject, type JsonObject, valueAt } from "@beltic/core/runtime";

/** A value in which a renewal differs from the credential that it renews. */
export interface Change {
  /** The field's keys, with dots between. */
  readonly field: string;
  /** Absent for a value that is new. */
  readonly before?: unknown;
  /** Absent for a value that is gone. */
  readonly after?: unknown;
}

/** Lists the values that differ, going into objects. A list counts as one value. */
export function listChanges(old: JsonObject, renewed: JsonObject, prefix = ""): Change[] {
  return Object.keys({ ...old, ...renewed }).flatMap((key) => {
    const [before, after] = [valueAt(old, key) ?? undefined, valueAt(renewed, key) ?? undefined];
    if (isObject(before) && isObject(after)) return listChanges(before, after, `${prefix}${key}.`);
    return canonicalJson(before ?? null) === canonicalJson(after ?? null)
      ? []
      : { field: prefix + key, before, after };
  });
}
