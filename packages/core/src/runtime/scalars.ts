import { fault, type Key, mismatch, type Run } from "./run.js";
import { nearest } from "./spelling.js";
import { parseDate, parseDateTime } from "./time.js";

// Each check reports at most one fault. None puts the value in its message.

export interface Pattern {
  readonly regex: RegExp;
  /** The pattern in words, to follow "must be". */
  readonly form: string;
}

export interface CodeList {
  readonly codes: ReadonlySet<unknown>;
  readonly form: string;
  /** Common wrong codes, and the right one for each. */
  readonly mistakes?: Readonly<Record<string, string>>;
}

/** Codes of one length from groups such as `A:DEF`, which is AD, AE and AF. A plain list is twice the download. */
export function codesFrom(groups: readonly string[], length: number): Set<string> {
  const rests = (group: string): string[] =>
    group.slice(2).match(new RegExp(".".repeat(length - 1), "g")) ?? [];
  return new Set(groups.flatMap((group) => rests(group).map((rest) => group[0] + rest)));
}

/** For a value that is not public: naming the nearest right one would give it away. */
export const CONCEAL = true;

export function checkPresent(run: Run, key: Key, value: unknown): boolean {
  return value != null || mismatch(run, key, value, "present");
}

export function checkBoolean(run: Run, key: Key, value: unknown): boolean {
  if (typeof value === "boolean") return true;
  return mismatch(
    run,
    key,
    value,
    typeof value === "string" ? "true or false, without quotes" : "true or false",
  );
}

export function checkInteger(
  run: Run,
  key: Key,
  value: unknown,
  minimum?: number,
  maximum?: number,
): boolean {
  return Number.isInteger(value)
    ? checkNumber(run, key, value, minimum, maximum)
    : notNumeric(run, key, value, "a whole number");
}

export function checkNumber(
  run: Run,
  key: Key,
  value: unknown,
  minimum: number = -Infinity,
  maximum: number = Infinity,
): boolean {
  if (typeof value !== "number" || !Number.isFinite(value)) return notNumeric(run, key, value, "a number");
  if (value < minimum) return fault(run, "minimum", key, `must be at least ${minimum}.`);
  return value <= maximum || fault(run, "maximum", key, `must be at most ${maximum}.`);
}

function notNumeric(run: Run, key: Key, value: unknown, expected: string): false {
  const quoted = typeof value === "string" && Number.isFinite(Number.parseFloat(value));
  return mismatch(run, key, value, quoted ? `${expected}, without quotes` : expected);
}

export function checkString(
  run: Run,
  key: Key,
  value: unknown,
  minLength = 0,
  maxLength: number = Infinity,
): boolean {
  if (typeof value !== "string") return notText(run, key, value, "text");
  // A code point is one or two UTF-16 units, so most strings need no counting.
  return (
    (value.length >= minLength * 2 && value.length <= maxLength) ||
    checkLength(run, key, value, minLength, maxLength)
  );
}

function checkLength(run: Run, key: Key, value: string, minLength: number, maxLength: number): boolean {
  const length = /[\ud800-\udbff]/.test(value)
    ? value.replace(/[\u{10000}-\u{10ffff}]/gu, "_").length
    : value.length;
  if (length > maxLength) return fault(run, "max-length", key, `must have at most ${maxLength} characters.`);
  if (length >= minLength) return true;
  return fault(
    run,
    "min-length",
    key,
    minLength === 1 ? "must not be empty." : `must have at least ${minLength} characters.`,
  );
}

function notText(run: Run, key: Key, value: unknown, expected: string): false {
  return mismatch(run, key, value, typeof value === "object" ? expected : `${expected}, in quotes`);
}

export function checkPattern(run: Run, key: Key, value: unknown, { regex, form }: Pattern): boolean {
  if (typeof value !== "string") return notText(run, key, value, form);
  return regex.test(value) || fault(run, "pattern", key, `must be ${form}.`);
}

export function checkFormat(run: Run, key: Key, value: unknown, { regex, form }: Pattern): boolean {
  return (typeof value === "string" && regex.test(value)) || badFormat(run, key, value, form);
}

function badFormat(run: Run, key: Key, value: unknown, form: string): false {
  return typeof value === "string"
    ? fault(run, "format", key, `must be ${form}.`)
    : notText(run, key, value, form);
}

/** Returns the date's instant, or `NaN`, so that no rule parses it again. */
export function checkDate(run: Run, key: Key, value: unknown, form: string): number {
  const instant = typeof value === "string" ? parseDate(value) : Number.NaN;
  if (Number.isNaN(instant)) badFormat(run, key, value, form);
  return instant;
}

/** Returns the instant, or `NaN`, so that no rule parses it again. */
export function checkDateTime(run: Run, key: Key, value: unknown, form: string): number {
  const instant = typeof value === "string" ? parseDateTime(value) : Number.NaN;
  if (Number.isNaN(instant)) badFormat(run, key, value, form);
  return instant;
}

export function checkCode(run: Run, key: Key, value: unknown, list: CodeList, conceal = false): boolean {
  if (list.codes.has(value)) return true;
  if (typeof value !== "string" || conceal) return badFormat(run, key, value, list.form);
  const upper = value.trim().toUpperCase();
  const meant = [upper, upper.toLowerCase(), list.mistakes?.[upper]].find((code) => list.codes.has(code));
  return fault(run, "format", key, `must be ${list.form}.${meant ? ` Use "${meant}".` : ""}`);
}

const MOST_LISTED = 24;

export function checkEnum(
  run: Run,
  key: Key,
  value: unknown,
  values: ReadonlySet<string>,
  conceal = false,
): boolean {
  return (typeof value === "string" && values.has(value)) || notListed(run, key, value, values, conceal);
}

function notListed(run: Run, key: Key, value: unknown, values: ReadonlySet<string>, conceal: boolean): false {
  const listed = [...values].slice(0, MOST_LISTED).map((each) => JSON.stringify(each));
  const expected =
    values.size === 1 ? `${listed}` : `one of ${listed.join(", ")}${values.size > MOST_LISTED ? ", …" : ""}`;
  if (typeof value !== "string") return notText(run, key, value, expected);
  const meant = conceal || values.size === 1 ? undefined : nearest(value, values);
  return fault(
    run,
    "enum",
    key,
    meant === undefined
      ? `must be ${expected}.`
      : `is not an allowed value. Did you mean ${JSON.stringify(meant)}?`,
  );
}
