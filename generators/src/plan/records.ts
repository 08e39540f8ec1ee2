/** Copies an object without the keys that hold `undefined`, so that it equals its printed form. */
export function omitUndefined<const Value extends object>(value: Value): Value {
  // Only optional properties can be lost.
  return Object.fromEntries(Object.entries(value).filter(([, part]) => part !== undefined)) as Value;
}
