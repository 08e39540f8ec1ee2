import type { Check } from "../../plan/index.js";
import type { IsNew, Variant } from "./variant.js";

/** Lists a limit, and the numbers on both sides of it. */
export function listSides(name: string, limit: number | undefined, integer: boolean): Variant[] {
  if (limit === undefined) return [];
  const step = integer ? 1 : 2 ** -10;
  return [
    { about: `below ${name}`, value: limit - step },
    { about: `at ${name}`, value: limit },
    { about: `above ${name}`, value: limit + step },
  ];
}

/** Lists the numbers at the limits of a check, and those that languages read differently. */
export function listNumbers(
  check: Extract<Check, { check: "number" }>,
  usual: number,
  isNew: IsNew,
): Variant[] {
  const { integer, minimum, maximum } = check;
  return [
    ...listSides("the minimum", minimum, integer),
    ...listSides("the maximum", maximum, integer),
    { about: "a fraction", value: usual + 0.5 },
    ...(isNew("number", integer, maximum === undefined) ? listSpellings(usual) : []),
  ];
}

/** Lists each number of an enum, and others that are close to one. */
export function listNumberChoices(values: readonly number[]): Variant[] {
  const [first = 0] = values;
  return [
    ...values.map((value) => ({ about: "a listed value", value })),
    { about: "an unlisted value", value: Math.max(...values) + 1 },
    { about: "close to a listed value", value: first + 2 ** -10 },
    ...listSpellings(first),
  ];
}

function listSpellings(usual: number): Variant[] {
  const whole = BigInt(Math.ceil(usual));
  return [
    { about: "a whole number with a decimal point", json: `${whole}.0` },
    { about: "a whole number with an exponent", json: `${whole}e0` },
    { about: "minus zero", json: "-0.0" },
    { about: "a number past 64 bits", json: "100000000000000000000" },
  ];
}

/** Lists multiples of a divisor from about `start` up, and numbers that are none. */
export function listMultiples(divisor: number, start: number): Variant[] {
  const times = (factor: number): number =>
    Number(((Math.ceil(start / divisor) + factor) * divisor).toPrecision(15));
  const awkward = Array.from({ length: 100 }, (_, factor) => times(factor)).find(
    (value) => !Number.isInteger(value / divisor),
  );
  return [
    { about: "a multiple", value: times(0) },
    ...(awkward === undefined ? [] : [{ about: "a multiple that binary division misses", value: awkward }]),
    { about: "between two multiples", value: Number.isInteger(divisor) ? times(0) + 1 : times(0.5) },
    { about: "very nearly a multiple", value: times(1e-10) },
  ].filter(({ value }) => Number.isFinite(value));
}
