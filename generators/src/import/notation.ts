import { isObject } from "@beltic/core/runtime";
import { OPERATORS } from "../load/operators.js";
import type { Data } from "./draft.js";
import { type Check, type Formula, Inexpressible, listLeaves, not } from "./formula.js";

/**
 * Writes a formula as the spec writes a condition.
 *
 * @param ifAbsent What a test on an absent value gives there: true in `then`, false in `when`.
 */
export function conditionData(formula: Formula, ifAbsent: boolean): Data {
  return shortened(spelled(formula, ifAbsent));
}

/** Spells a formula as a map of operators for each path. The empty path is the item of a list. */
function spelled(formula: Formula, ifAbsent: boolean): Data {
  if (typeof formula === "boolean") throw new Error("A constant is folded before it is written.");
  if ("parts" in formula) {
    const parts = formula.parts.map((part) => spelled(part, ifAbsent));
    return formula.kind === "all" ? merged(parts) : either(parts);
  }
  const path = formula.path.join(".");
  if (formula.kind === "presence") return { [path]: { [formula.operator]: !formula.negated } };
  const test = testData(formula, ifAbsent);
  if ((formula.ifAbsent ?? ifAbsent) === ifAbsent) return { [path]: test };
  return ifAbsent
    ? { [path]: { present: true, ...test } }
    : either([{ [path]: { present: false } }, { [path]: test }]);
}

function either(parts: readonly Data[]): Data {
  return {
    anyOf: parts.flatMap((part) =>
      Object.keys(part).length === 1 && Array.isArray(part.anyOf) ? part.anyOf : shortened(part),
    ),
  };
}

function merged(parts: readonly Data[]): Data {
  const entries = new Map<string, unknown>();
  const apart: Data[] = [];
  for (const [key, value] of parts.flatMap((part) => Object.entries(part))) {
    const earlier = entries.get(key);
    if (earlier === undefined) entries.set(key, value);
    else if (
      isObject(earlier) &&
      isObject(value) &&
      Object.keys(value).every((operator) => (earlier[operator] ?? value[operator]) === value[operator])
    )
      entries.set(key, { ...earlier, ...value });
    else apart.push(shortened({ [key]: value }));
  }
  return { ...Object.fromEntries(entries), ...(apart.length > 0 && { allOf: apart }) };
}

function testData({ operator, operand, item, negated }: Check, ifAbsent: boolean): Data {
  const inner = operator === "every" && ifAbsent !== negated;
  const test = { [operator]: item === undefined ? operand : itemData(item, inner) };
  return negated ? { not: short(test) } : test;
}

function itemData(item: Formula, ifAbsent: boolean): unknown {
  const starts = listLeaves(item).map(({ path }) => path[0]);
  const reserved = [undefined, "present", "given", "not", "empty", "contains", "every", ...OPERATORS.keys()];
  if (!starts.some((start) => reserved.includes(start))) return conditionData(item, ifAbsent);
  const writeTest = (formula: Formula, result: boolean): unknown => {
    const { "": test, ...rest } = conditionData(formula, result);
    return Object.keys(rest).length === 0 ? test : undefined;
  };
  const opposite = writeTest(not(item), !ifAbsent);
  const test = writeTest(item, ifAbsent) ?? (opposite === undefined ? undefined : { not: opposite });
  if (test === undefined) throw new Inexpressible("a rule cannot combine these tests on one item of a list");
  return test;
}

function shortened(condition: Data): Data {
  return Object.fromEntries(Object.entries(condition).map(([path, test]) => [path, short(test)]));
}

/** Shortens a test: `{ in: [a] }` to `a`, and `{ in: [a, b] }` to `[a, b]`. */
function short(test: unknown): unknown {
  if (!isObject(test) || Object.keys(test).length > 1 || !Array.isArray(test.in)) return test;
  return test.in.length === 1 ? test.in[0] : test.in;
}
