import { isMultipleOf } from "@beltic/core/runtime";
import { holds, type NumberType, type ValueTest } from "../../plan/index.js";
import { firstFound, found, IMPOSSIBLE, type Outcome, UNDECIDED } from "./outcome.js";

const LONGEST_PERIOD = 5000;
const MOST_MULTIPLES = 200;

export function isInRange(value: unknown, type: NumberType): boolean {
  const { integer, minimum = -Infinity, maximum = Infinity, multipleOf, values } = type;
  if (typeof value !== "number" || value < minimum || value > maximum) return false;
  if (values) return values.includes(value);
  return (
    (!integer || Number.isInteger(value)) && (multipleOf === undefined || isMultipleOf(value, multipleOf))
  );
}

/** Finds a number of a type that passes the tests. */
export function solveNumber(
  type: NumberType,
  tests: readonly ValueTest[],
  accepts: (value: unknown) => boolean,
): Outcome {
  const fits = (value: number): boolean => Number.isFinite(value) && isInRange(value, type) && accepts(value);
  if (type.values) return firstFound(type.values, (value) => (fits(value) ? found(value) : IMPOSSIBLE));

  const written = tests.flatMap(({ test }): unknown[] => {
    if (test.operator === "in") return [...test.values];
    return test.operator === "bound" ? [test.limit] : [];
  });
  const constants = [...written, 1, type.minimum, type.maximum].filter((value) => typeof value === "number");
  const listDivisors = (isNegated: boolean): number[] =>
    tests.flatMap(({ test, negated }) =>
      test.operator === "multipleOf" && negated === isNegated ? test.divisor : [],
    );
  const wanted = [
    ...listDivisors(false),
    ...(type.multipleOf ? [type.multipleOf] : []),
    ...(type.integer ? [1] : []),
  ];
  const shunned = listDivisors(true);
  const divisors = [...wanted, ...shunned];
  const outcome = searchPeriod(constants, divisors.filter(Number.isInteger).reduce(lcm, 1), fits);
  if (outcome.kind === "found" || divisors.every(Number.isInteger)) return outcome;

  // Very large multiples of a whole divisor lose digits as text, so all that is sure of them is that they are whole.
  const implies = (divisor: number, other: number): boolean =>
    isMultipleOf(Number.isInteger(divisor) ? 1 : divisor, other);
  if (wanted.some((divisor) => shunned.some((other) => implies(divisor, other)))) return IMPOSSIBLE;
  const steps = wanted.length > 0 ? wanted : shunned.map((divisor) => divisor / 10);
  const multiple = firstFound(steps, (step) => searchMultiples(constants, step, fits));
  if (multiple.kind === "found") return multiple;
  // What is impossible whatever the divisors is impossible with them.
  const others = tests.filter(({ test }) => test.operator !== "multipleOf");
  const loose = solveNumber({ ...type, multipleOf: undefined }, others, (value) =>
    others.every((test) => holds(test, value, 0)),
  );
  return loose.kind === "impossible" ? loose : UNDECIDED;
}

/** Tries the multiples of a step that lie near the constants. */
function searchMultiples(
  constants: readonly number[],
  step: number,
  fits: (value: number) => boolean,
): Outcome {
  for (let distance = 0; distance <= MOST_MULTIPLES; distance++) {
    const value = constants
      .flatMap((constant) => [distance, -distance].map((offset) => Math.round(constant / step) + offset))
      .map((count) => Number((count * step).toPrecision(15)))
      .find(fits);
    if (value !== undefined) return found(value);
  }
  return UNDECIDED;
}

/**
 * Between two neighbouring constants the tests differ only by `multipleOf`. So if the divisors are whole, one period
 * of whole numbers from each constant, and a fraction, cover every case.
 */
function searchPeriod(
  constants: readonly number[],
  period: number,
  fits: (value: number) => boolean,
): Outcome {
  for (let step = 0; step <= Math.min(period, LONGEST_PERIOD); step++) {
    const candidates = constants.flatMap((constant) =>
      step === 0 ? constant : [Math.floor(constant) + step, Math.ceil(constant) - step],
    );
    const value = candidates.find(fits);
    if (value !== undefined) return found(value);
  }
  const sorted = constants.toSorted((a, b) => a - b);
  const fraction = sorted
    .flatMap((constant, index) => [
      (constant + Math.min(sorted[index + 1] ?? Infinity, Math.floor(constant) + 1)) / 2,
      constant - 0.5,
      // Adding one to a very large number leaves it as it is.
      constant * 2,
    ])
    .find(fits);
  if (fraction !== undefined) return found(fraction);
  return period > LONGEST_PERIOD || constants.some((constant) => Math.abs(constant) >= 2 ** 52)
    ? UNDECIDED
    : IMPOSSIBLE;
}

function lcm(a: number, b: number): number {
  const gcd = (x: number, y: number): number => (y === 0 ? x : gcd(y, x % y));
  return (a / gcd(a, b)) * b;
}
