import type { TimeTest } from "../../plan/index.js";
import type { Module } from "./module.js";
import { call, literal } from "./syntax.js";

const RELATIONS = { before: "<", after: ">", notBefore: ">=", notAfter: "<=" } as const;

/**
 * Spells the comparison of the instant `value` with the instant `start`, once that has been moved. The calendar
 * is slow in Python, so a count of days comes first, and rules out the values that are nowhere near.
 */
export function compareTimes(value: string, start: string, test: TimeTest, module: Module): string {
  const { relation, shift, allowance, unit } = test;
  const sign = shift?.direction === "earlier" ? -1 : 1;
  const [months, days] = [sign * (shift?.months ?? 0), sign * (shift?.days ?? 0)];
  const spellOffset = (amount: number, unit: "DAY" | "SECOND"): string => {
    if (amount === 0) return "";
    // Python would multiply again on every call, so each span is a constant.
    const size = literal(Math.abs(amount));
    return ` ${amount < 0 ? "-" : "+"} ${module.declareConstant(`span ${size} ${unit}S`, `${size} * rt.${unit}`)}`;
  };
  const seconds =
    spellOffset(sign * (shift?.seconds ?? 0), "SECOND") + spellOffset(allowance?.seconds ?? 0, "SECOND");
  const moved = months ? call("rt.shift", [start], months % 12 ? { months } : { years: months / 12 }) : start;
  const point = moved + spellOffset(days, "DAY") + seconds;
  const operator = RELATIONS[relation];
  const exact =
    unit === "day" ? `rt.to_day(${value}) ${operator} rt.to_day(${point})` : `${value} ${operator} ${point}`;
  if (!months && unit === "instant") return exact;

  const isUpperBound = relation === "before" || relation === "notAfter";
  const span = countDays(months)[isUpperBound ? "most" : "fewest"];
  // Two instants on the same day count as equal.
  const slack = unit === "day" && operator.endsWith("=") ? (isUpperBound ? 1 : -1) : 0;
  return `${value} ${operator} ${start}${spellOffset(span + days + slack, "DAY")}${seconds} and ${exact}`;
}

/** Gives the limits of the days by which a number of months moves a date. Earlier is negative. */
function countDays(months: number): { fewest: number; most: number } {
  const [years, rest] = [Math.trunc(months / 12), months % 12];
  const spans = [years * 365 + rest * 28, years * 366 + rest * 31];
  return { fewest: Math.min(...spans), most: Math.max(...spans) };
}
