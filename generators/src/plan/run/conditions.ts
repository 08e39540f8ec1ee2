import {
  asNumber,
  hasOnlyKeys,
  isMultipleOf,
  isPrefixedBy,
  parseDate,
  parseDateTime,
  shift,
  toDay,
  valueAt,
} from "@beltic/core/runtime";
import type { FieldPath, TimeFormat } from "../../model/terms.js";
import { findOperand } from "../conditions.js";
import type { Condition, Test, TimeTest } from "../format/conditions.js";
import type { Format } from "../format/types.js";

/** Reads the value at a path. */
export function readPath(holder: unknown, path: FieldPath): unknown {
  return path.reduce(valueAt, holder);
}

/** Says whether a condition holds on an object, with the clock in milliseconds. */
export function holds(condition: Condition, holder: unknown, now: number): boolean {
  switch (condition.kind) {
    case "all":
      return condition.conditions.every((part) => holds(part, holder, now));
    case "any":
      return condition.conditions.some((part) => holds(part, holder, now));
    case "presence": {
      const value = readPath(holder, condition.path);
      return (condition.orNull ? value !== undefined : value != null) === condition.present;
    }
    case "value": {
      const value = readPath(holder, condition.path);
      const operand = findOperand(condition.test);
      const other = operand && readPath(holder, operand.path);
      const result =
        value == null || (operand && other == null) ? undefined : passes(condition.test, value, other, now);
      return result === undefined ? condition.ifAbsent : result !== condition.negated;
    }
  }
}

/** Gives `undefined` when a value counts as absent. */
function passes(test: Test, value: unknown, other: unknown, now: number): boolean | undefined {
  switch (test.operator) {
    case "in":
      return test.values.some((each) => each === value);
    case "bound": {
      const limit = typeof test.limit === "number" ? test.limit : asNumber(other);
      return test.bound === "atLeast" ? asNumber(value) >= limit : asNumber(value) <= limit;
    }
    case "multipleOf":
      return isMultipleOf(value, test.divisor);
    case "format":
      return typeof value === "string" && hasFormat(value, test.format);
    case "matches":
      return typeof value === "string" && compilePattern(test).test(value);
    case "empty":
      return Array.isArray(value) && value.length === 0;
    case "contains":
      return Array.isArray(value) && value.some((item) => holds(test.condition, item, now));
    case "every":
      return Array.isArray(value) && value.every((item) => holds(test.condition, item, now));
    case "keys":
      return hasOnlyKeys(value, test.keys);
    case "sameAs":
      return value === other;
    case "prefixedBy":
      return isPrefixedBy(value, other);
    case "time": {
      const instant = parseTime(value, test.parseAs);
      const anchor = test.anchor === "now" ? now : parseTime(other, test.anchor.parseAs);
      return Number.isNaN(instant + anchor) ? undefined : compareTimes(test, instant, anchor);
    }
  }
}

/** Applies a time test to the instants of its value and of its anchor. */
export function compareTimes(
  { relation, shift: by, allowance, unit }: TimeTest,
  instant: number,
  anchor: number,
): boolean {
  const sign = by?.direction === "earlier" ? -1 : 1;
  const moved = by ? shift(anchor, sign * by.months, sign * by.days, sign * by.seconds) : anchor;
  const point = moved + (allowance?.seconds ?? 0) * 1000;
  const gap = unit === "day" ? toDay(instant) - toDay(point) : instant - point;
  return { before: gap < 0, after: gap > 0, notBefore: gap >= 0, notAfter: gap <= 0 }[relation];
}

/** Parses a value to its instant, or to `NaN`. */
export function parseTime(value: unknown, format: TimeFormat | undefined): number {
  return format === "date" ? parseDate(value) : parseDateTime(value);
}

export function hasFormat(text: string, format: Format): boolean {
  return "codes" in format ? format.codes.includes(text) : compilePattern(format).test(text);
}

const compiled = new WeakMap<object, RegExp>();

/** Compiles the pattern of a test, a check or a format, once. */
export function compilePattern(owner: { readonly pattern: string }): RegExp {
  const regex = compiled.get(owner) ?? new RegExp(owner.pattern, "u");
  compiled.set(owner, regex);
  return regex;
}
