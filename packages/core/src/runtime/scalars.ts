import * as messages from "./messages.js";
import { fault, type Key, mismatch, type Run } from "./run.js";
import { advise, nearest } from "./spelling.js";
import { fill } from "./templates.js";
import { parseDate, parseDateTime } from "./time.js";
import { isAmong } from "./values.js";

// Each check reports at most one fault. None puts the value in its message.

export interface Pattern {
  readonly regex: RegExp;
  /** The pattern in words, to follow "must be". */
  readonly form: string;
  /** The same, for text that has a character outside ASCII. */
  readonly nonAsciiForm?: string | undefined;
}

export interface CodeList {
  readonly codes: ReadonlySet<unknown>;
  readonly form: string;
  /** Common wrong codes, and the right one for each. */
  readonly mistakes?: Readonly<Record<string, string>>;
}

/** Unpacks codes of one length from words such as `ADEF`, which is AD, AE and AF. A plain list is twice the download. */
export function codesFrom(groups: string, length: number): Set<string> {
  const rests = (group: string): string[] =>
    group.slice(1).match(new RegExp(".".repeat(length - 1), "g")) ?? [];
  return new Set(groups.split(" ").flatMap((group) => rests(group).map((rest) => group[0] + rest)));
}

/** For a value that is not public: naming the nearest right one would give it away. */
export const CONCEAL = true;

export function checkPresent(run: Run, key: Key, value: unknown): boolean {
  return value != null || mismatch(run, key, value, messages.anyValue);
}

export function checkBoolean(run: Run, key: Key, value: unknown): boolean {
  if (typeof value === "boolean") return true;
  return mismatch(
    run,
    key,
    value,
    typeof value === "string" ? fill(messages.withoutQuotes, { form: messages.aBoolean }) : messages.aBoolean,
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
    : notNumeric(run, key, value, messages.aWholeNumber);
}

export function checkNumber(
  run: Run,
  key: Key,
  value: unknown,
  minimum: number = -Infinity,
  maximum: number = Infinity,
): boolean {
  if (typeof value !== "number" || !Number.isFinite(value))
    return notNumeric(run, key, value, messages.aNumber);
  if (value < minimum) return fault(run, "minimum", key, messages.minimum, { limit: minimum });
  return value <= maximum || fault(run, "maximum", key, messages.maximum, { limit: maximum });
}

function notNumeric(run: Run, key: Key, value: unknown, form: string): false {
  const quoted = typeof value === "string" && Number.isFinite(Number.parseFloat(value));
  return mismatch(run, key, value, quoted ? fill(messages.withoutQuotes, { form }) : form);
}

export function checkString(
  run: Run,
  key: Key,
  value: unknown,
  minLength = 0,
  maxLength: number = Infinity,
): boolean {
  if (typeof value !== "string") return notText(run, key, value, messages.aText);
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
  if (length > maxLength) return fault(run, "max-length", key, messages.maxLength, { limit: maxLength });
  if (length >= minLength) return true;
  return fault(run, "min-length", key, minLength === 1 ? messages.notEmpty : messages.minLength, {
    limit: minLength,
  });
}

function notText(run: Run, key: Key, value: unknown, form: string): false {
  return mismatch(run, key, value, typeof value === "object" ? form : fill(messages.inQuotes, { form }));
}

export function checkPattern(run: Run, key: Key, value: unknown, { regex, form }: Pattern): boolean {
  if (typeof value !== "string") return notText(run, key, value, form);
  return regex.test(value) || fault(run, "pattern", key, messages.mustBe, { form });
}

export function checkFormat(run: Run, key: Key, value: unknown, pattern: Pattern): boolean {
  if (typeof value !== "string") return notText(run, key, value, pattern.form);
  if (pattern.regex.test(value)) return true;
  return badFormat(run, key, value, (/[\u0080-\uffff]/.test(value) && pattern.nonAsciiForm) || pattern.form);
}

function badFormat(run: Run, key: Key, value: unknown, form: string): false {
  return typeof value === "string"
    ? fault(run, "format", key, messages.mustBe, { form })
    : notText(run, key, value, form);
}

/** Checks a date. Returns its instant, or `NaN`, so that no rule parses it again. */
export function checkDate(run: Run, key: Key, value: unknown, form: string): number {
  const instant = parseDate(value);
  if (Number.isNaN(instant)) badFormat(run, key, value, form);
  return instant;
}

/** Checks a date-time. Returns its instant, or `NaN`, so that no rule parses it again. */
export function checkDateTime(run: Run, key: Key, value: unknown, form: string): number {
  const instant = parseDateTime(value);
  if (Number.isNaN(instant)) badFormat(run, key, value, form);
  return instant;
}

export function checkCode(run: Run, key: Key, value: unknown, list: CodeList, conceal = false): boolean {
  if (list.codes.has(value)) return true;
  if (typeof value !== "string" || conceal) return badFormat(run, key, value, list.form);
  const upper = value.trim().toUpperCase();
  const meant = [upper, upper.toLowerCase(), list.mistakes?.[upper]].find((code) => list.codes.has(code));
  return fault(run, "format", key, meant ? messages.wrongCode : messages.mustBe, { form: list.form, meant });
}

const MOST_LISTED = 24;

/** An enum's values. A short list is quicker to search than a set, which must hash the text first. */
export type EnumValues = readonly string[] | ReadonlySet<string>;

export function checkEnum(run: Run, key: Key, value: unknown, values: EnumValues, conceal = false): boolean {
  const isListed =
    typeof value === "string" && ("has" in values ? values.has(value) : isAmong(value, values));
  return isListed || notListed(run, key, value, [...values], conceal);
}

function notListed(run: Run, key: Key, value: unknown, values: readonly string[], conceal: boolean): false {
  const listed = values
    .slice(0, MOST_LISTED)
    .map((each) => JSON.stringify(each))
    .join(messages.betweenItems);
  const template = values.length > MOST_LISTED ? messages.firstValues : messages.allValues;
  const form = values.length === 1 ? listed : fill(template, { values: listed });
  if (typeof value !== "string") return notText(run, key, value, form);
  const meant = conceal || values.length === 1 ? undefined : nearest(value, values);
  return meant === undefined
    ? fault(run, "enum", key, messages.mustBe, { form })
    : fault(run, "enum", key, messages.misspeltValue, { advice: advise(meant) });
}
