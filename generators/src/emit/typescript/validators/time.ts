import type { FieldPath, TimeFormat, TimeTest, ValueTest } from "../../../plan/index.js";
import type { Module } from "./code/module.js";
import type { Reader } from "./conditions.js";

const OPERATORS = { before: "<", after: ">", notBefore: ">=", notAfter: "<=" } as const;
const OPPOSITE = { "<": ">=", ">=": "<", ">": "<=", "<=": ">" } as const;
const REASONS = { clockSkew: "clock skew", zoneLead: "time zones ahead" };

/** For each part of a duration, its units from the largest, and the function that adds each. */
const UNITS = {
  months: [
    { add: "addYears", size: 12 },
    { add: "addMonths", size: 1 },
  ],
  days: [{ add: "addDays", size: 1 }],
  seconds: [
    { add: "addHours", size: 3600 },
    { add: "addMinutes", size: 60 },
    { add: "addSeconds", size: 1 },
  ],
} as const;

/** Spells a comparison of two times. */
export function spellTimeTest(
  { path, negated, ifAbsent }: ValueTest,
  test: TimeTest,
  reader: Reader,
): string {
  const { module } = reader;
  const { anchor, shift, allowance, unit } = test;
  let point = anchor === "now" ? reader.now() : spellInstant(anchor.path, anchor.parseAs, reader);
  const sign = shift?.direction === "earlier" ? -1 : 1;
  for (const part of ["months", "days", "seconds"] as const)
    point = spellSum(point, part, sign * (shift?.[part] ?? 0), module);
  if (allowance) point = spellSum(point, "seconds", allowance.seconds, module, REASONS[allowance.reason]);

  const sides = [spellInstant(path, test.parseAs, reader), point].map((side) =>
    unit === "day" ? `${module.runtime("toDay")}(${side})` : side,
  );
  // An absent date is NaN, so a comparison is false on it and the negated opposite is true.
  const operator = OPERATORS[test.relation];
  const code = sides.join(` ${negated === ifAbsent ? operator : OPPOSITE[operator]} `);
  return ifAbsent ? `!(${code})` : code;
}

/** Spells the instant of the value at a path, which is `NaN` if it does not parse. */
export function spellInstant(path: FieldPath, parseAs: TimeFormat | undefined, reader: Reader): string {
  const parsed = path.length === 1 ? reader.instants?.get(path[0] ?? "") : undefined;
  return (
    parsed ??
    `${reader.module.runtime(parseAs === "date" ? "parseDate" : "parseDateTime")}(${reader.locals.read(path)})`
  );
}

/** Adds an amount to an instant, in the largest unit that divides it. */
function spellSum(
  instant: string,
  part: keyof typeof UNITS,
  amount: number,
  module: Module,
  reason?: string,
): string {
  const unit = UNITS[part].find(({ size }) => size === 1 || amount % size === 0);
  if (amount === 0 || !unit) return instant;
  return `${module.runtime(unit.add)}(${instant}, ${amount / unit.size}${reason ? ` /* ${reason} */` : ""})`;
}
