import * as messages from "./messages.js";
import { fault, type Key, mismatch, pointerTo, type Run } from "./run.js";
import { advise, nearest } from "./spelling.js";
import { isObject, type JsonObject } from "./values.js";

/** Steps into an object, and reports each key outside `fields`. On success, {@link leave} must follow. */
export function enterObject(
  run: Run,
  key: Key,
  value: unknown,
  fields?: ReadonlySet<string>,
): value is JsonObject {
  if (!isObject(value)) return mismatch(run, key, value, messages.anObject);
  run.trail.push(key);
  if (fields) for (const name in value) if (!fields.has(name)) unknownField(run, name, value, fields);
  return true;
}

function unknownField(run: Run, name: string, holder: JsonObject, fields: ReadonlySet<string>): void {
  const meant = nearest(
    name,
    [...fields].filter((field) => !Object.hasOwn(holder, field)),
  );
  fault(run, "unknown-field", name, messages.unknownField, { advice: advise(meant) });
}

/** Steps into a list. On success, {@link leave} must follow. */
export function enterList(
  run: Run,
  key: Key,
  value: unknown,
  minItems = 0,
  maxItems: number = Infinity,
): value is readonly unknown[] {
  if (!Array.isArray(value)) return mismatch(run, key, value, messages.aList);
  if (value.length < minItems)
    fault(run, "min-items", key, minItems === 1 ? messages.notEmpty : messages.minItems, { limit: minItems });
  if (value.length > maxItems)
    fault(run, "max-items", key, maxItems === 1 ? messages.maxOneItem : messages.maxItems, {
      limit: maxItems,
    });
  run.trail.push(key);
  return true;
}

export function leave(run: Run): void {
  run.trail.pop();
}

/** Reports each of the first items that is none of the values for its position. */
export function checkStart(
  run: Run,
  items: readonly unknown[],
  start: readonly (readonly unknown[])[],
): void {
  // The first items that are shown need not be the first items.
  if (run.showing?.abridges(pointerTo(run))) return;
  for (const [index, values] of start.slice(0, items.length).entries()) {
    if (values.includes(items[index]) || run.malformed.includes(pointerTo(run, index))) continue;
    const form = values.map((value) => JSON.stringify(value)).join(messages.betweenChoices);
    fault(run, "enum", index, messages.mustBe, { form });
  }
}

/** Whether a field that may be left out, but not `null`, has a value. */
export function checkOptional(run: Run, key: Key, value: unknown): boolean {
  return value === null ? fault(run, "type", key, messages.notNull) : value !== undefined;
}

/** Whether a field that may be `null`, but not left out, has a value. */
export function checkNullable(run: Run, key: Key, value: unknown): boolean {
  return value === undefined ? fault(run, "required", key, messages.requiredOrNull) : value !== null;
}

/** Reports each item that repeats an earlier one, in the list that the check is inside. */
export function checkUnique(run: Run, items: readonly unknown[]): void {
  if (items.length < 2) return;
  const seen = new Map<string, number>();
  for (const [index, item] of items.entries()) {
    const text = canonical(item);
    const first = seen.get(text);
    if (first === undefined) seen.set(text, index);
    else fault(run, "unique", index, messages.repeatedItem, { first });
  }
}

/** Values count as equal from where they pass this depth, which keeps the stack safe and errs towards refusing. */
const DEEPEST = 128;

/** Writes a value as text that only an equal value shares. */
export function canonical(root: unknown): string {
  let isTooDeep = false;
  const write = (value: unknown, depth: number): string => {
    if (typeof value === "string") return JSON.stringify(value);
    // Past the limit nothing more is entered, so the walk of a value that contains itself ends at once.
    isTooDeep ||= depth > DEEPEST;
    if (isTooDeep) return "";
    if (Array.isArray(value)) return `[${value.map((item) => write(item, depth + 1))}]`;
    if (!isObject(value)) return String(value);
    return `{${Object.keys(value)
      .sort()
      .map((key) => `${JSON.stringify(key)}:${write(value[key], depth + 1)}`)}}`;
  };
  return write(root, 0);
}
