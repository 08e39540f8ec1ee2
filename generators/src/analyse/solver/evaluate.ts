import {
  asNumber,
  CLOCK_SKEW,
  isObject,
  isPrefixedBy,
  parseInstant,
  shift,
  toDay,
  valueAt,
  ZONE_LEAD,
} from "@beltic/core/runtime";
import {
  type Condition,
  operandOf,
  type Subject,
  type Test,
  type ValueTest,
} from "../../model/conditions.js";
import { hasFormat } from "../../model/formats.js";
import type { FieldPath } from "../../model/terms.js";
import { findTimeFormat } from "../../model/types.js";

// The solver's own reading of a condition. Whatever it finds is put to the generated validator, so a
// difference between the two can lose a result but cannot make a false one.

type TimeTest = Extract<Test, { operator: "time" | "within" }>;

export function valueOn(holder: unknown, path: FieldPath): unknown {
  return path.reduce(valueAt, holder);
}

export function holds(condition: Condition, holder: unknown, now: number): boolean {
  switch (condition.kind) {
    case "all":
      return condition.conditions.every((part) => holds(part, holder, now));
    case "any":
      return condition.conditions.some((part) => holds(part, holder, now));
    case "presence": {
      const value = valueOn(holder, condition.path);
      return (condition.orNull ? value !== undefined : value != null) === condition.present;
    }
    case "value": {
      const value = valueOn(holder, condition.path);
      const operand = operandOf(condition.test);
      const other = operand && valueOn(holder, operand.path);
      if (value == null || (operand && other == null)) return condition.ifAbsent;
      return passes(condition, value, other, now) !== condition.negated;
    }
  }
}

function passes(leaf: ValueTest, value: unknown, other: unknown, now: number): boolean {
  const { test } = leaf;
  switch (test.operator) {
    case "in":
      return test.values.some((each) => each === value);
    case "bound": {
      const limit = typeof test.limit === "number" ? test.limit : asNumber(other);
      return test.bound === "atLeast" ? asNumber(value) >= limit : asNumber(value) <= limit;
    }
    case "multipleOf":
      return asNumber(value) % test.divisor === 0;
    case "format":
      return typeof value === "string" && hasFormat(value, test.format);
    case "matches":
      return typeof value === "string" && new RegExp(test.pattern, "u").test(value);
    case "empty":
      return Array.isArray(value) && value.length === 0;
    case "contains":
      return Array.isArray(value) && value.some((item) => holds(test.condition, item, now));
    case "every":
      return Array.isArray(value) && value.every((item) => holds(test.condition, item, now));
    case "keys":
      return isObject(value) && Object.keys(value).every((key) => test.keys.includes(key));
    case "sameAs":
      return value === other;
    case "prefixedBy":
      return isPrefixedBy(value, other);
    case "time":
    case "within":
      return timePasses(leaf, test, parseInstant(value), parseInstant(other), now);
  }
}

/** A time test on instants. `other` is that of the field which it compares with, if there is one. */
export function timePasses(
  subject: Subject,
  test: TimeTest,
  instant: number,
  other: number,
  now: number,
): boolean {
  const isDate = ({ type }: Subject): boolean => findTimeFormat(type) === "date";
  if (test.operator === "within") {
    const { months, days, seconds } = test.duration;
    const start = shift(now, -months, -days, -seconds);
    return isDate(subject) || seconds === 0 ? toDay(instant) >= toDay(start) : instant >= start;
  }
  const { relation, anchor, plus } = test;
  const point = shift(anchor === "now" ? now : other, plus?.months ?? 0, plus?.days, plus?.seconds);
  if (anchor === "now" && relation === "notAfter")
    return instant <= point + (isDate(subject) ? ZONE_LEAD : CLOCK_SKEW);
  const gap =
    isDate(subject) || (anchor !== "now" && isDate(anchor)) ? toDay(instant) - toDay(point) : instant - point;
  return { before: gap < 0, after: gap > 0, notBefore: gap >= 0, notAfter: gap <= 0 }[relation];
}
