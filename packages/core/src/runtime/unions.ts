import * as messages from "./messages.js";
import { type Check, type Key, mismatch, type Run, startRun } from "./run.js";
import { fill } from "./templates.js";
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
  const kind = classify(value);
  let only: Alternative | undefined;
  let fitting = 0;
  for (const alternative of alternatives) {
    if (kind && alternative.kinds.includes(kind) && fitting++ === 0) only = alternative;
  }
  if (!kind || !only || (value === null && typeof key !== "number")) {
    mismatch(run, key, value, describeForms(alternatives));
    return;
  }
  // Mostly the kind of value decides, and there is nothing to compare.
  const before = run.errors.length;
  const chosen =
    fitting === 1
      ? only
      : checkClosest(
          run,
          key,
          value,
          alternatives.filter(({ kinds }) => kinds.includes(kind)),
        );
  if (fitting === 1) only.check(run, key, value);
  if (run.errors.length === before || typeof value === "object") return;

  // A scalar that fits no alternative may have been meant as any of them.
  const form = describeForms(alternatives.filter((each) => each !== chosen));
  for (const error of run.errors.splice(before))
    run.errors.push({ ...error, message: fill(messages.otherForms, { message: error.message, form }) });
}

function classify(value: unknown): JsonKind | undefined {
  if (typeof value === "object") return value === null ? "null" : Array.isArray(value) ? "array" : "object";
  const kind = typeof value;
  return kind === "string" || kind === "number" || kind === "boolean" ? kind : undefined;
}

/** Tries each alternative apart, keeps the findings of the first that accepts or else of the closest, and returns it. */
function checkClosest(
  run: Run,
  key: Key,
  value: unknown,
  alternatives: readonly Alternative[],
): Alternative | undefined {
  const candidates = alternatives
    .map((alternative) => ({ alternative, known: knownKeys(value, alternative.fields) }))
    .sort((a, b) => b.known - a.known);
  let closest: { alternative: Alternative; attempt: Run } | undefined;
  for (const { alternative, known } of candidates) {
    const showing = run.showing && { ...run.showing, undecided: [] };
    const attempt = startRun(run.now, run.production, run.strict, run.trail, showing);
    alternative.check(attempt, key, value);
    const isAccepted = attempt.errors.length === 0;
    const isCloser = !closest || (known === candidates[0]?.known && distance(attempt, closest.attempt) < 0);
    if (isAccepted || isCloser) closest = { alternative, attempt };
    if (isAccepted) break;
  }
  for (const error of closest?.attempt.errors ?? []) run.errors.push(error);
  for (const warning of closest?.attempt.warnings ?? []) run.warnings.push(warning);
  for (const path of closest?.attempt.malformed ?? []) run.malformed.push(path);
  for (const place of closest?.attempt.showing?.undecided ?? []) run.showing?.undecided.push(place);
  return closest?.alternative;
}

/** Compares two attempts. A value that only breaks an alternative's rules is closer to it than one that lacks its structure. */
function distance(a: Run, b: Run): number {
  return a.malformed.length - b.malformed.length || a.errors.length - b.errors.length;
}

function describeForms(alternatives: readonly Alternative[]): string {
  return [...new Set(alternatives.map(({ form }) => form))].join(messages.betweenForms);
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
