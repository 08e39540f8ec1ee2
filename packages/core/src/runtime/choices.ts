import * as messages from "./messages.js";
import { attemptCheck, checkRecursiveUnion } from "./recursion.js";
import { fault, type Key, mismatch, pointerStep, pointerTo, type Run } from "./run.js";
import { checkEnum } from "./scalars.js";
import type { Alternative } from "./unions.js";
import { isObject, valueAt } from "./values.js";

/** An alternative of a union that has a tag. */
export interface TaggedAlternative extends Alternative {
  /** The values of the tag that pick it. */
  readonly tags: readonly string[];
}

/** Accepts a value that exactly one alternative accepts. When none does, it reports the faults of the closest. */
export function checkOneOf(run: Run, key: Key, value: unknown, alternatives: readonly Alternative[]): void {
  const accepting = alternatives.filter(
    ({ check }) => attemptCheck(run, key, value, check).errors.length === 0,
  );
  const before = run.errors.length;
  if (accepting.length > 1) fault(run, "one-of", key, messages.severalForms, { count: accepting.length });
  // A presentation may withhold what tells the alternatives apart, and then there is no fault.
  if (run.errors.length === before) checkRecursiveUnion(run, key, value, alternatives);
}

/** Checks an object as the alternative that its tag picks. */
export function checkTagged(
  run: Run,
  key: Key,
  value: unknown,
  alternatives: readonly TaggedAlternative[],
  tag: string,
  conceal = false,
): void {
  if (!isObject(value)) return void mismatch(run, key, value, messages.anObject);
  const stated = valueAt(value, tag);
  const picked = alternatives.find(({ tags }) => tags.some((each) => each === stated));
  if (picked) picked.check(run, key, value);
  else if (run.showing?.withholds(pointerTo(run, key) + pointerStep(tag))) {
    checkRecursiveUnion(run, key, value, alternatives);
  } else {
    const known = new Set(alternatives.flatMap(({ tags }) => tags));
    checkEnum({ ...run, trail: [...run.trail, key] }, tag, stated, known, conceal);
    // Nothing else in the object has been checked, so no rule may rely on it.
    run.malformed.push(pointerTo(run, key));
  }
}
