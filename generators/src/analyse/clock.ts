import { type Condition, listLeaves } from "../plan/index.js";

/** Says whether a condition compares a value with the clock. */
export function readsClock(condition: Condition): boolean {
  return listLeaves(condition).some((leaf) => {
    if (leaf.kind === "presence") return false;
    const { test } = leaf;
    if (test.operator === "contains" || test.operator === "every") return readsClock(test.condition);
    return test.operator === "time" && test.anchor === "now";
  });
}
