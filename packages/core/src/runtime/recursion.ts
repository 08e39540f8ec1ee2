import * as messages from "./messages.js";
import { type Check, fault, type Key, pointerTo, type Run, startRun } from "./run.js";
import { type Alternative, checkUnion } from "./unions.js";

// What keeps the work on a type that contains itself in proportion to the value.

/** An object in memory may stand in many places, and is walked in each. This many extra visits are allowed. */
const MOST_REVISITS = 100_000;

/** Finds the way to the first list or object that lies past `limit` levels, or past {@link MOST_REVISITS}. */
function findTooDeep(root: unknown, limit: number): Key[] | undefined {
  const seen = new Set<object>();
  let revisits = 0;
  const search = (value: unknown, level: number): Key[] | undefined => {
    if (typeof value !== "object" || value === null) return undefined;
    if (level > limit || (seen.has(value) && ++revisits > MOST_REVISITS)) return [];
    seen.add(value);
    for (const key of Array.isArray(value) ? value.keys() : listKeys(value)) {
      const rest = search(Reflect.get(value, key), level + 1);
      if (rest) return [key, ...rest];
    }
    return undefined;
  };
  return search(root, 1);
}

/** Lists the keys that a check can read, inherited ones included. */
function listKeys(object: object): string[] {
  const keys: string[] = [];
  for (const key in object) keys.push(key);
  return keys;
}

/** Says whether a value has at most `limit` levels of lists and objects. One that contains itself has more. */
export function isShallow(value: unknown, limit: number): boolean {
  return findTooDeep(value, limit) === undefined;
}

/** Reports the first place at which a value is nested too deeply. */
export function checkDepth(run: Run, key: Key, value: unknown, limit: number): boolean {
  const way = findTooDeep(value, limit);
  return (
    !way ||
    fault({ ...run, trail: [...run.trail, key, ...way] }, "too-deep", null, messages.tooDeep, { limit })
  );
}

/** By the trail, which all the attempts of one validation share. */
const attempts = new WeakMap<Run["trail"], Map<Check, Map<string, Run>>>();

/** Runs a check apart from the findings so far. On a list or an object, it runs once for each place. */
export function attemptCheck(run: Run, key: Key, value: unknown, check: Check): Run {
  const start = (): Run => {
    const showing = run.showing && { ...run.showing, undecided: [] };
    const attempt = startRun(run.now, run.production, run.strict, run.trail, showing);
    check(attempt, key, value);
    return attempt;
  };
  if (typeof value !== "object") return start();
  const byCheck = attempts.get(run.trail) ?? new Map<Check, Map<string, Run>>();
  const byPlace = byCheck.get(check) ?? new Map<string, Run>();
  attempts.set(run.trail, byCheck.set(check, byPlace));
  const place = pointerTo(run, key);
  const attempt = byPlace.get(place) ?? start();
  byPlace.set(place, attempt);
  return attempt;
}

/** Runs a check, or repeats what it found at this place before. */
export function checkOnce(run: Run, key: Key, value: unknown, check: Check): void {
  const { errors, warnings, malformed, showing } = attemptCheck(run, key, value, check);
  for (const error of errors) run.errors.push(error);
  for (const warning of warnings) run.warnings.push(warning);
  for (const path of malformed) run.malformed.push(path);
  for (const place of showing?.undecided ?? []) run.showing?.undecided.push(place);
}

/** Checks a union that contains itself. Trying each alternative afresh would multiply the work at every level. */
export function checkRecursiveUnion(
  run: Run,
  key: Key,
  value: unknown,
  alternatives: readonly Alternative[],
): void {
  const remembering = alternatives.map(
    (each): Alternative => ({ ...each, check: (inner) => checkOnce(inner, key, value, each.check) }),
  );
  checkUnion(run, key, value, remembering);
}

/** The views made so far inside the outermost {@link viewOnce}. They go with it, since a value may change afterwards. */
let views: Map<object, Map<unknown, unknown>> | undefined;

/** Makes the view of a union that contains itself, once for each `projection` and value. */
export function viewOnce(projection: object, value: unknown, makeView: () => unknown): unknown {
  const outer = views;
  views ??= new Map();
  try {
    const byValue = views.get(projection) ?? new Map<unknown, unknown>();
    views.set(projection, byValue);
    if (!byValue.has(value)) byValue.set(value, makeView());
    return byValue.get(value);
  } finally {
    views = outer;
  }
}
