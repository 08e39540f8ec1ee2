import type { NumberType, ValueTest } from "../../plan/index.js";
import { found, IMPOSSIBLE, type Outcome, UNDECIDED } from "./outcome.js";

const LONGEST_PERIOD = 5000;

export function isInRange(
  value: unknown,
  { integer, minimum = -Infinity, maximum = Infinity }: NumberType,
): boolean {
  return (
    typeof value === "number" && value >= minimum && value <= maximum && (!integer || Number.isInteger(value))
  );
}

/**
 * A number of a type that passes the tests. Between two neighbouring constants the tests differ only by
 * `multipleOf`, so one period of whole numbers from each constant, and a fraction, cover every case.
 */
export function solveNumber(
  type: NumberType,
  tests: readonly ValueTest[],
  accepts: (value: unknown) => boolean,
): Outcome {
  const written = tests.flatMap(({ test }): unknown[] => {
    if (test.operator === "in") return [...test.values];
    return test.operator === "bound" ? [test.limit] : [];
  });
  const constants = [...written, 1, type.minimum, type.maximum].filter((value) => typeof value === "number");
  const period = tests.reduce(
    (all, { test }) => (test.operator === "multipleOf" ? lcm(all, test.divisor) : all),
    1,
  );
  const fits = (value: number): boolean => Number.isFinite(value) && isInRange(value, type) && accepts(value);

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
