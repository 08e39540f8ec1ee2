import * as messages from "./messages.js";
import { fault, type Key, mismatch, type Run } from "./run.js";
import { fill } from "./templates.js";

/** Checks that a value is one of the listed numbers. */
export function checkNumberEnum(run: Run, key: Key, value: unknown, values: readonly number[]): boolean {
  if (typeof value === "number" && values.includes(value)) return true;
  const listed = values.join(messages.betweenItems);
  const form = values.length === 1 ? listed : fill(messages.allValues, { values: listed });
  if (typeof value === "number") return fault(run, "enum", key, messages.mustBe, { form });
  return mismatch(run, key, value, typeof value === "string" ? fill(messages.withoutQuotes, { form }) : form);
}

/** Checks that a number is a multiple of `divisor`. */
export function checkMultiple(run: Run, key: Key, value: unknown, divisor: number): boolean {
  return isMultipleOf(value, divisor) || fault(run, "multiple-of", key, messages.multipleOf, { divisor });
}

/** Says whether a value is a whole number of times `divisor`. Fractions count as written, so 0.3 is three times 0.1. */
export function isMultipleOf(value: unknown, divisor: number): boolean {
  if (typeof value !== "number" || !Number.isFinite(value)) return false;
  if (Number.isInteger(divisor)) return value % divisor === 0;
  const [dividend, unit] = [toDecimal(value), toDecimal(divisor)];
  const lowest = Math.min(dividend.exponent, unit.exponent);
  const scale = ({ digits, exponent }: Decimal): bigint => BigInt(digits + "0".repeat(exponent - lowest));
  return scale(dividend) % scale(unit) === BigInt(0);
}

/** The number `digits` times ten to the `exponent`. */
interface Decimal {
  readonly digits: string;
  readonly exponent: number;
}

/** Gives the shortest decimal that reads back as a number. */
function toDecimal(number: number): Decimal {
  const [mantissa = "", power] = Math.abs(number).toExponential().split("e");
  const digits = mantissa.replace(".", "");
  return { digits, exponent: Number(power) - digits.length + 1 };
}
