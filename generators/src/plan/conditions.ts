import { pointerStep } from "@beltic/core/runtime";
import * as logic from "../model/logic.js";
import type { FieldPath } from "../model/terms.js";
import type { Condition, Leaf, Subject, Test } from "./format/conditions.js";

export const allOf: (conditions: readonly Condition[]) => Condition = logic.allOf<Leaf>;
export const anyOf: (conditions: readonly Condition[]) => Condition = logic.anyOf<Leaf>;
export const negate: (condition: Condition) => Condition = logic.negate<Leaf>;

/** Gives what is left of a condition once some of its leaves are known to be true or false. */
export function settle(
  condition: Condition,
  decide: (leaf: Leaf) => Condition | boolean,
): Condition | boolean {
  if (condition.kind === "presence" || condition.kind === "value") return decide(condition);
  const decisive = condition.kind === "any";
  const parts = condition.conditions.map((part) => settle(part, decide));
  if (parts.includes(decisive)) return decisive;
  const open = parts.filter((part) => typeof part !== "boolean");
  return open.length === 0 ? !decisive : logic.combine<Leaf>(condition.kind, open);
}

/** Lists the parts of a condition that must each hold. */
export function listClauses(condition: Condition): readonly Condition[] {
  return condition.kind === "all" ? condition.conditions : [condition];
}

/** Lists the tests of a condition, without those inside `contains` and `every`. */
export function listLeaves(condition: Condition): Leaf[] {
  return condition.kind === "all" || condition.kind === "any"
    ? condition.conditions.flatMap(listLeaves)
    : [condition];
}

/** Finds the other field that a test compares its value with. */
export function findOperand(test: Test): Subject | undefined {
  if (test.operator === "sameAs" || test.operator === "prefixedBy") return test.other;
  if (test.operator === "bound" && typeof test.limit !== "number") return test.limit;
  if (test.operator === "time" && test.anchor !== "now") return test.anchor;
  return undefined;
}

/** Lists every value that a condition reads. */
export function listSubjects(condition: Condition): Subject[] {
  return listLeaves(condition).flatMap((leaf) => {
    const operand = leaf.kind === "value" ? findOperand(leaf.test) : undefined;
    return operand ? [leaf, operand] : [leaf];
  });
}

/** Writes a path as a JSON Pointer. */
export function toPointer(path: FieldPath): string {
  return path.map(pointerStep).join("");
}

/** Gives text that is the same for two conditions when they say the same thing in the same way. */
export function fingerprint(condition: Condition | Test | undefined): string {
  const leaveOutWording = (key: string, value: unknown): unknown =>
    key === "type" || key === "rank" || key === "text"
      ? undefined
      : key === "format"
        ? Object(value).name
        : value;
  return JSON.stringify(condition, leaveOutWording) ?? "";
}
