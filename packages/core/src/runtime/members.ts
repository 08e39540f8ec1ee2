import { canonical } from "./containers.js";
import * as messages from "./messages.js";
import { attemptCheck, checkOnce } from "./recursion.js";
import { type Check, fault, type Run } from "./run.js";
import { type JsonObject, valueAt } from "./values.js";

// Checks on the keys of the object, or the items of the list, that the run is inside.

/** Reports an object with too few or too many keys. */
export function checkKeyCount(run: Run, object: JsonObject, min = 0, max: number = Infinity): void {
  const count = Object.values(object).filter((value) => value !== undefined).length;
  if (count < min)
    fault(run, "min-keys", null, min === 1 ? messages.notEmpty : messages.minKeys, { limit: min });
  if (count > max)
    fault(run, "max-keys", null, max === 1 ? messages.maxOneKey : messages.maxKeys, { limit: max });
}

/** Reports each key outside `except` whose own text fails a check. */
export function checkKeys(
  run: Run,
  object: JsonObject,
  check: Check,
  form: string,
  except: readonly string[],
): void {
  for (const name in object) {
    if (!except.includes(name) && attemptCheck(run, name, name, check).errors.length > 0)
      fault(run, "key", name, messages.wrongKey, { form });
  }
}

/** Checks the value of each key outside `except` that matches a pattern. */
export function checkPatternKeys(
  run: Run,
  object: JsonObject,
  check: Check,
  pattern: RegExp,
  except: readonly string[],
): void {
  for (const name in object)
    if (!except.includes(name) && pattern.test(name)) checkOnce(run, name, object[name], check);
}

/** Reports a list in which too few or too many items pass a check. */
export function checkContains(
  run: Run,
  items: readonly unknown[],
  check: Check,
  form: string,
  min: number,
  max: number = Infinity,
): void {
  const count = items.filter(
    (item, index) => attemptCheck(run, index, item, check).errors.length === 0,
  ).length;
  if (count < min) fault(run, "min-contains", null, messages.minContains, { limit: min, form });
  if (count > max) fault(run, "max-contains", null, messages.maxContains, { limit: max, form });
}

/** Reports each item whose value at `key` repeats that of an earlier one. */
export function checkUniqueBy(run: Run, items: readonly unknown[], key: string): void {
  const seen = new Map<string, number>();
  for (const [index, item] of items.entries()) {
    const value = valueAt(item, key);
    if (value == null) continue;
    const text = canonical(value);
    const first = seen.get(text);
    if (first === undefined) seen.set(text, index);
    else fault({ ...run, trail: [...run.trail, index] }, "unique", key, messages.repeatedKey, { first });
  }
}
