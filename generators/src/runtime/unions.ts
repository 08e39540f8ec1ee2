import { type Check, type Key, mismatch, type Run, startRun } from "./run.js";
import { isObject } from "./values.js";

export type JsonKind = "string" | "number" | "boolean" | "object" | "array" | "null";

export interface Alternative {
  readonly check: Check;
  /** The kinds of JSON value that it can accept. */
  readonly kinds: readonly JsonKind[];
  /** The fields of an object. */
  readonly fields?: ReadonlySet<string>;
}

/**
 * Accepts a value that any alternative accepts. Otherwise it reports the faults of the closest one alone:
 * of the value's kind, knowing the most of its keys, and then with the fewest faults.
 */
export function checkUnion(
  run: Run,
  key: Key,
  value: unknown,
  alternatives: readonly Alternative[],
  expected: string,
): void {
  const kind = value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
  const candidates = alternatives
    .filter(({ kinds }) => (value !== null || typeof key === "number") && kinds.some((each) => each === kind))
    .map(({ check, fields }) => ({ check, known: knownKeys(value, fields) }))
    .sort((a, b) => b.known - a.known);

  let closest: Run | undefined;
  for (const { check, known } of candidates) {
    const attempt = startRun(run.now, run.production, run.strict, run.trail);
    check(attempt, key, value);
    const faults = attempt.errors.length;
    if (!closest || faults === 0 || (known === candidates[0]?.known && faults < closest.errors.length))
      closest = attempt;
    if (faults === 0) break;
  }
  if (!closest) return void mismatch(run, key, value, expected);
  for (const error of closest.errors) run.errors.push(error);
  for (const warning of closest.warnings) run.warnings.push(warning);
  for (const path of closest.malformed) run.malformed.push(path);
}

function knownKeys(value: unknown, fields: ReadonlySet<string> | undefined): number {
  return fields && isObject(value) ? Object.keys(value).filter((key) => fields.has(key)).length : 0;
}

/** Whether a value has the structure of an alternative, whatever the rules say. */
export function conforms(value: unknown, check: Check): boolean {
  const run = startRun(0, false, false, []);
  check(run, null, value);
  return run.malformed.length === 0;
}
