import { findTimeFormat, holds, type ScalarType, type ValueTest } from "../../plan/index.js";
import type { Literal } from "./literals.js";
import { isInRange, solveNumber } from "./numbers.js";
import { dateText, isOrdering, solveOrdering, yesterday } from "./ordering.js";
import { firstFound, found, IMPOSSIBLE, type Outcome, UNDECIDED } from "./outcome.js";
import { isOfType, solveString } from "./strings.js";

function fitsScalar(value: unknown, type: ScalarType): boolean {
  switch (type.kind) {
    case "boolean":
      return typeof value === "boolean";
    case "enum":
      return type.values.some((each) => each.value === value);
    case "number":
      return isInRange(value, type);
    case "string":
      return isOfType(value, type);
  }
}

/** Finds a scalar of a type that has all of these facts: `hint` if it will do. */
export function solveScalar(
  type: ScalarType,
  literals: readonly Literal[],
  hint: unknown,
  now: number,
): Outcome {
  const accepts = (value: unknown): boolean => literals.every((literal) => holds(literal, value, now));
  const check = (value: unknown): Outcome =>
    fitsScalar(value, type) && accepts(value) ? found(value) : IMPOSSIBLE;
  if (check(hint).kind === "found") return found(hint);

  // In a union, a literal may be about the parts of another alternative, or be an operator of another kind.
  const tests = literals.filter(
    (literal): literal is ValueTest => literal.kind === "value" && literal.path.length === 0,
  );
  const isForeign = (literal: Literal): boolean =>
    literal.kind === "presence" ||
    literal.path.length > 0 ||
    !OPERATORS[type.kind].includes(literal.test.operator);
  if (literals.some((literal) => isForeign(literal) && !holds(literal, STAND_INS[type.kind], now)))
    return IMPOSSIBLE;

  switch (type.kind) {
    case "boolean":
      return firstFound([false, true], check);
    case "enum":
      return firstFound(
        type.values.map(({ value }) => value),
        check,
      );
    case "number":
      return solveNumber(type, tests, accepts);
    case "string": {
      const format = findTimeFormat(type);
      const usual = format && check(dateText(yesterday(now), format));
      if (usual?.kind === "found") return usual;
      const timeTests = tests.filter(isOrdering).filter(({ test }) => test.operator !== "bound");
      if (!format || timeTests.length === 0) return solveString(type, tests, accepts);
      const placed = solveOrdering(
        timeTests.map((test) => ({ ...test, type })),
        hint,
        now,
      );
      if (placed.kind !== "found") return placed;
      const listed = tests.flatMap(({ test }) => (test.operator === "in" ? test.values : []));
      // A fixed date that fails today may pass on another day.
      const outcome = firstFound([placed.value[0]?.[1], ...listed], check);
      return outcome.kind === "found" ? outcome : UNDECIDED;
    }
  }
}

const TEXT_OPERATORS = ["in", "format", "matches", "time"];
const OPERATORS: Record<ScalarType["kind"], readonly string[]> = {
  boolean: ["in"],
  enum: TEXT_OPERATORS,
  string: TEXT_OPERATORS,
  number: ["in", "bound", "multipleOf"],
};
const STAND_INS = { boolean: false, enum: "", string: "", number: 0 };
