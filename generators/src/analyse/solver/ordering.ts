import { parseDate, parseInstant, toDay } from "@beltic/core/runtime";
import {
  compareTimes,
  findOperand,
  findTimeFormat,
  listForms,
  readPath,
  type Subject,
  type ValueTest,
} from "../../plan/index.js";
import { found, IMPOSSIBLE, type Outcome, UNDECIDED } from "./outcome.js";

// Dates, and numbers that are compared with each other. Each such test holds more readily as one value rises
// and the other falls. So from the lowest values, raising whichever one a failed test needs, and no further than
// it needs, reaches a solution if there is any.

export const DAY = 86_400_000;

/** A value to place, as a number: a date is its instant. */
interface Variable {
  readonly subject: Subject;
  readonly format: "date" | "date-time" | undefined;
  readonly lowest: number;
  readonly highest: number;
  readonly preferred: number;
  /** Whether whole steps reach every value that matters, which they do not for fractions. */
  readonly discrete: boolean;
}

interface Constraint {
  holds(values: ReadonlyMap<Variable, number>): boolean;
  readonly wantsHigh?: Variable;
  readonly wantsLow?: Variable;
}

export function isOrdering({ test }: ValueTest): boolean {
  return test.operator === "time" || test.operator === "bound";
}

/** Finds values that pass all of these tests, as near as may be to those in `hint`. */
export function solveOrdering(
  tests: readonly ValueTest[],
  hint: unknown,
  now: number,
): Outcome<[Subject, string | number][]> {
  const variables = new Map<string, Variable>();
  const getVariable = (subject: Subject): Variable => {
    const key = JSON.stringify(subject.path);
    const variable = variables.get(key) ?? declare(subject, hint, now);
    variables.set(key, variable);
    return variable;
  };
  const constraints = tests.map((test) => toConstraint(test, getVariable, now));
  const all = [...variables.values()];
  const written = (values: Map<Variable, number>): Outcome<[Subject, string | number][]> =>
    found(
      [...values].map(([{ subject, format }, value]) => [subject, format ? dateText(value, format) : value]),
    );

  // Whole days read best, so finer steps come later.
  for (const step of [DAY, 1000]) {
    const near = settle(
      constraints.filter(({ wantsHigh, wantsLow }) => !wantsHigh || !wantsLow),
      start(all, "preferred"),
      step,
      "either",
    );
    for (const direction of ["up", "down"] as const) {
      const values = typeof near === "string" ? near : settle(constraints, new Map(near), step, direction);
      if (typeof values !== "string") return written(values);
    }
  }
  const least = settle(constraints, start(all, "lowest"), 1, "up");
  if (typeof least !== "string") return written(least);
  if (!all.every(({ discrete }) => discrete)) return UNDECIDED;
  // Months differ in length, so values that chase each other might meet in February. They cannot if they
  // still do when every month is as long or as short as would help.
  const lenient = tests.map((test) => toConstraint(withLenientMonths(test), getVariable, now));
  return least === "stuck" || typeof settle(lenient, start(all, "lowest"), 1, "up") === "string"
    ? IMPOSSIBLE
    : UNDECIDED;
}

export function dateText(instant: number, format: "date" | "date-time"): string {
  const text = new Date(instant).toISOString();
  return format === "date" ? text.slice(0, 10) : text.replace(".000Z", "Z");
}

export function yesterday(now: number): number {
  return (toDay(now) - 1) * DAY;
}

function declare(subject: Subject, hint: unknown, now: number): Variable {
  const format = findTimeFormat(subject.type);
  const given = readPath(hint, subject.path);
  if (format) {
    const preferred = Number.isNaN(parseInstant(given)) ? yesterday(now) : parseInstant(given);
    return {
      subject,
      format,
      lowest: parseDate("0000-01-01"),
      highest: parseDate("9999-12-31"),
      preferred,
      discrete: true,
    };
  }
  const numbers = listForms(subject.type).filter((form) => form.kind === "number");
  const lowest = Math.ceil(Math.min(...numbers.map(({ minimum = -1e15 }) => minimum)));
  const highest = Math.floor(Math.max(...numbers.map(({ maximum = 1e15 }) => maximum)));
  const preferred = Math.min(highest, Math.max(lowest, typeof given === "number" ? Math.round(given) : 1));
  const discrete = listForms(subject.type).every((form) => form.kind === "number" && form.integer);
  return { subject, format, lowest, highest, preferred, discrete };
}

function start(variables: readonly Variable[], at: "preferred" | "lowest"): Map<Variable, number> {
  return new Map(variables.map((variable) => [variable, variable[at]]));
}

function rises({ test, negated }: ValueTest): boolean {
  if (test.operator === "time")
    return (test.relation === "after" || test.relation === "notBefore") !== negated;
  return (test.operator !== "bound" || test.bound === "atLeast") !== negated;
}

function toConstraint(leaf: ValueTest, getVariable: (subject: Subject) => Variable, now: number): Constraint {
  const { test, negated } = leaf;
  const operand = findOperand(test);
  const [own, other] = [getVariable(leaf), operand && getVariable(operand)];
  const holds = (values: ReadonlyMap<Variable, number>): boolean => {
    const [value = Number.NaN, otherValue = Number.NaN] = [values.get(own), other && values.get(other)];
    if (test.operator === "time") return compareTimes(test, value, other ? otherValue : now) !== negated;
    if (test.operator !== "bound") return true;
    const limit = typeof test.limit === "number" ? test.limit : otherValue;
    return (test.bound === "atLeast" ? value >= limit : value <= limit) !== negated;
  };
  return rises(leaf)
    ? { holds, wantsHigh: own, wantsLow: other }
    : { holds, wantsHigh: other, wantsLow: own };
}

function withLenientMonths(leaf: ValueTest): ValueTest {
  const { test } = leaf;
  if (test.operator !== "time" || !test.shift || test.anchor === "now") return leaf;
  const [years, months] = [Math.floor(test.shift.months / 12), test.shift.months % 12];
  const wantsShort = rises(leaf) === (test.shift.direction === "later");
  const days = test.shift.days + (wantsShort ? years * 365 + months * 28 : years * 366 + months * 31);
  return { ...leaf, test: { ...test, shift: { ...test.shift, months: 0, days } } };
}

/** Moves values one way until every constraint holds. `stuck` is a value at its limit; `endless` is a chase. */
function settle(
  constraints: readonly Constraint[],
  values: Map<Variable, number>,
  timeStep: number,
  direction: "up" | "down" | "either",
): Map<Variable, number> | "stuck" | "endless" {
  for (let round = 0; round < 4 * values.size + 8; round++) {
    const failed = constraints.filter((constraint) => !constraint.holds(values));
    if (failed.length === 0) return values;
    for (const constraint of failed) {
      const up = direction === "up" || (direction === "either" && constraint.wantsHigh !== undefined);
      const variable = up ? constraint.wantsHigh : constraint.wantsLow;
      if (!constraint.holds(values) && !(variable && move(variable, up, constraint, values, timeStep)))
        return "stuck";
    }
  }
  return "endless";
}

/** Moves one value by the fewest steps that make a constraint hold, found by halving. */
function move(
  variable: Variable,
  up: boolean,
  { holds }: Constraint,
  values: Map<Variable, number>,
  timeStep: number,
): boolean {
  const step = (up ? 1 : -1) * (variable.format === "date" ? DAY : variable.format ? timeStep : 1);
  const from = values.get(variable) ?? 0;
  const holdsAfter = (steps: number): boolean => holds(values.set(variable, from + steps * step));
  let [tooFew, enough] = [0, Math.floor(((up ? variable.highest : variable.lowest) - from) / step)];
  if (!holdsAfter(enough)) return false;
  while (enough - tooFew > 1) {
    const middle = Math.floor((tooFew + enough) / 2);
    if (holdsAfter(middle)) enough = middle;
    else tooFew = middle;
  }
  return holdsAfter(enough);
}
