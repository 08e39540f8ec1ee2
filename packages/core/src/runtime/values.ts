export type JsonObject = Readonly<Record<string, unknown>>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Reads an object's own property, so that a field called `constructor` is absent when it is. */
export function valueAt(holder: unknown, key: string): unknown {
  return isObject(holder) && Object.hasOwn(holder, key) ? holder[key] : undefined;
}

const NO_FIELDS: JsonObject = {};

/** Gives an object, or else an empty one. Reading a property by name where it is needed is faster than {@link valueAt}. */
export function asObject(value: unknown): JsonObject {
  return isObject(value) ? value : NO_FIELDS;
}

/** Gives a number, or `NaN` for anything else, which fails every comparison. */
export function asNumber(value: unknown): number {
  return typeof value === "number" ? value : Number.NaN;
}

export function isAmong(value: unknown, values: readonly unknown[]): boolean {
  return findIndex(values, value) >= 0;
}

/** Does what `indexOf` does, which on short lists of text takes several times as long. */
export function findIndex(values: readonly unknown[], value: unknown): number {
  for (let index = 0; index < values.length; index++) if (values[index] === value) return index;
  return -1;
}

export function hasOnlyKeys(map: unknown, keys: readonly string[]): boolean {
  return isObject(map) && Object.keys(map).every((key) => keys.includes(key));
}

export function isSame(value: unknown, other: unknown): boolean {
  return value != null && value === other;
}

export function isPrefixedBy(value: unknown, prefix: unknown): boolean {
  return typeof value === "string" && typeof prefix === "string" && value.startsWith(prefix);
}

export function matches(value: unknown, regex: RegExp): boolean {
  return typeof value === "string" && regex.test(value);
}

export function isEmpty(list: unknown): boolean {
  return Array.isArray(list) && list.length === 0;
}

export function someItem(list: unknown, test: (item: unknown) => boolean): boolean {
  return Array.isArray(list) && list.some(test);
}

export function everyItem(list: unknown, test: (item: unknown) => boolean): boolean {
  return Array.isArray(list) && list.every(test);
}
