import type { ShownResult, ValidationOptions, Withholding } from "./results.js";

import { type Check, type Key, pointerStep, pointerTo, type Run, type Showing, validate } from "./run.js";
import type { JsonObject } from "./values.js";

/** The check of an object, and the function that finds which of its rules a presentation leaves undecided. */
export type Weigher = readonly [check: Check, weigh: (run: Run, value: JsonObject) => void];

/**
 * Validates what a presentation shows, where an absent value may just be withheld.
 *
 * @param withholding Without it, any object may have more keys than it shows, and each list is whole.
 */
export function validateShown<Shown>(
  check: Check,
  weighers: readonly Weigher[],
  input: unknown,
  options?: ValidationOptions,
  withholding?: Withholding,
): ShownResult<Shown> {
  const gaps = new Set(withholding?.gaps);
  const hasGap = (value: object, pointer: string): boolean =>
    withholding ? gaps.has(pointer) : !Array.isArray(value);
  const showing: Showing = {
    undecided: [],
    withholds: (pointer) => withholds(input, pointer, hasGap),
    abridges: (pointer) => gaps.has(pointer),
    abridgesInside: (pointer) => [...gaps].some((gap) => gap.startsWith(`${pointer}/`)),
    weigh: (run, current, value) => weighers.find(([each]) => each === current)?.[1](run, value),
    doubts(run, code, path) {
      // A withheld value looks missing, an abridged list too short, and items with withheld parts alike.
      if (code === "required") return showing.withholds(path);
      if (code === "min-items" || code === "min-contains") return showing.abridges(path);
      const isPartial = !withholding || gaps.has(path);
      if (code === "min-keys") return isPartial;
      // What is withheld may be just what keeps a value from fitting.
      if (code === "one-of" || code === "max-contains") return isPartial || showing.abridgesInside(path);
      if (code === "unique") return showing.abridgesInside(pointerTo(run));
      return run.showing?.undecided.some((each) => each.code === code && each.path === path) ?? false;
    },
    isBelow({ id }, keys, isShown, rank, needed) {
      const [field, path] = [keys.join("."), keys.map(pointerStep).join("")];
      if (!isShown && !showing.withholds(path)) return false;
      const [lowest, highest] = withholding?.rankAssurance?.(field) ?? [-1, rank < 0 ? needed : rank];
      if (isShown && highest < needed) return true;
      if (lowest < needed) showing.undecided.push({ code: id, path });
      return false;
    },
  };
  const result = validate<Shown>(check, input, options, showing);
  return { ...result, undecided: [...new Set(showing.undecided.map(({ code }) => code))] };
}

/** Whether the way to a JSON Pointer ends early, at a list or an object that may have more than it shows. */
export function withholds(
  root: unknown,
  pointer: string,
  hasGap: (value: object, pointer: string) => boolean,
): boolean {
  let [value, reached] = [root, ""];
  for (const step of pointer.split("/").slice(1)) {
    if (typeof value !== "object" || value === null) return false;
    const key = step.replaceAll("~1", "/").replaceAll("~0", "~");
    if (!Object.hasOwn(value, key)) return hasGap(value, reached);
    [value, reached] = [Reflect.get(value, key), `${reached}/${step}`];
  }
  return false;
}

/** Whether a condition holds, or `undefined` when that depends on what is withheld. */
export type Truth = boolean | undefined;

/** The result of a test, unless a value that it read may be withheld. Pointers start at the current value. */
export function ifShown(run: Run, result: boolean, ...reads: string[]): Truth {
  const base = pointerTo(run);
  return reads.some((read) => run.showing?.withholds(base + read)) ? undefined : result;
}

export function allShown(...truths: Truth[]): Truth {
  return truths.includes(false) ? false : truths.includes(undefined) ? undefined : true;
}

export function anyShown(...truths: Truth[]): Truth {
  return truths.includes(true) ? true : truths.includes(undefined) ? undefined : false;
}

/**
 * The result of a test that one item of a list can settle.
 *
 * @param result What the test gives on the items that are shown. It stands when the value is not a list.
 * @param ifFound What the test gives when some item passes `isSought`.
 */
export function seekShown(
  run: Run,
  result: boolean,
  path: readonly Key[],
  list: unknown,
  ifFound: boolean,
  isSought: (item: unknown) => Truth,
): Truth {
  const at = path.map(pointerStep).join("");
  if (!Array.isArray(list)) return ifShown(run, result, at);
  let found: Truth = run.showing?.abridges(pointerTo(run) + at) ? undefined : false;
  for (const [index, item] of list.entries()) {
    const depth = run.trail.length;
    run.trail.push(...path, index);
    found = anyShown(found, isSought(item));
    run.trail.length = depth;
  }
  return found === undefined ? undefined : found === ifFound;
}

/**
 * Records where withholding leaves a rule undecided, so that it is named and is not reported as broken there.
 *
 * @param applies Whether its `when` holds.
 * @param failures For each value that it is about, whether that value fails it.
 */
export function weighRule(
  run: Run,
  id: string,
  applies: Truth,
  ...failures: (readonly [at: string, fails: Truth])[]
): void {
  for (const [at, fails] of failures) {
    if (allShown(applies, fails) === undefined)
      run.showing?.undecided.push({ code: id, path: pointerTo(run) + at });
  }
}

/**
 * Records the rules inside a field as undecided when the objects that they test may be out of sight.
 *
 * @param isObject Whether the field is always one object, which weighs its own rules once it is shown.
 */
export function weighRulesInside(run: Run, key: Key, isObject: boolean, ...ids: string[]): void {
  const { showing } = run;
  const path = pointerTo(run, key);
  if (showing?.withholds(path) || (!isObject && (showing?.abridges(path) || showing?.abridgesInside(path))))
    showing.undecided.push(...ids.map((code) => ({ code, path: `${path}/*` })));
}

/** Records a check of assurance entries as undecided when a value that it reads may be withheld, whole or in part. */
export function weighEntries({ showing }: Run, code: string, ...reads: string[]): void {
  if (reads.some((read) => showing?.withholds(read) || showing?.abridges(read)))
    showing?.undecided.push({ code, path: "/*" });
}
