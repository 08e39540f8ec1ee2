import { type Check, type Key, mismatch, type Run, startRun } from "./run.js";
import { isObject } from "./values.js";

export type JsonKind = "string" | "number" | "boolean" | "object" | "array" | "null";

export interface Alternative {
  readonly check: Check;
  /** The kinds of JSON value that it can accept. */
  readonly kinds: readonly JsonKind[];
  /** The alternative in words, to follow "must be". */
  readonly form: string;
  /** The fields of an object. */
  readonly fields?: ReadonlySet<string>;
}

/**
 * Accepts a value that any alternative accepts. Otherwise it reports the faults of the closest one alone:
 * of the value's kind, knowing the most of its keys, and then with the fewest faults.
 */
export function checkUnion(run: Run, key: Key, value: unknown, alternatives: readonly Alternative[]): void {
  const kind = value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
  const candidates = alternatives
    .filter(({ kinds }) => (value !== null || typeof key === "number") && kinds.some((each) => each === kind))
    .map((alternative) => ({ alternative, known: knownKeys(value, alternative.fields) }))
    .sort((a, b) => b.known - a.known);

  let closest: { alternative: Alternative; attempt: Run } | undefined;
  for (const { alternative, known } of candidates) {
    const attempt = startRun(run.now, run.production, run.strict, run.trail, run.shown);
    alternative.check(attempt, key, value);
    const isAccepted = attempt.errors.length === 0;
    const isCloser = !closest || (known === candidates[0]?.known && distance(attempt, closest.attempt) < 0);
    if (isAccepted || isCloser) closest = { alternative, attempt };
    if (isAccepted) break;
  }
  if (!closest) {
    mismatch(run, key, value, formsOf(alternatives));
    return;
  }
  const { alternative, attempt } = closest;
  for (const error of attempt.errors) {
    // A scalar that fits no alternative may have been meant as any of them.
    const others =
      typeof value === "object" ? "" : formsOf(alternatives.filter((each) => each !== alternative));
    run.errors.push(others ? { ...error, message: `${error.message} It may instead be ${others}.` } : error);
  }
  for (const warning of attempt.warnings) run.warnings.push(warning);
  for (const path of attempt.malformed) run.malformed.push(path);
}

/** A value that only breaks an alternative's rules is closer to it than one that lacks its structure. */
function distance(a: Run, b: Run): number {
  return a.malformed.length - b.malformed.length || a.errors.length - b.errors.length;
}

function formsOf(alternatives: readonly Alternative[]): string {
  return [...new Set(alternatives.map(({ form }) => form))].join("; or ");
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
