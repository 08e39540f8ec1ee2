import type { Condition, Subject, Test } from "../../plan/index.js";
import { isRecency } from "../../plan/index.js";

/** Writes a condition as plain data, with the meaning that it has in the plan. */
export function conditionData(condition: Condition): object {
  switch (condition.kind) {
    case "all":
      return { allOf: condition.conditions.map(conditionData) };
    case "any":
      return { anyOf: condition.conditions.map(conditionData) };
    case "presence":
      return { path: condition.path, [condition.orNull ? "given" : "present"]: condition.present };
    case "value": {
      const { path, test, negated, ifAbsent } = condition;
      return { path, ...testData(test), negated, ifAbsent };
    }
  }
}

function testData(test: Test): object {
  switch (test.operator) {
    case "in":
      return { in: test.values };
    case "bound":
      return { [test.bound]: operandData(test.limit) };
    case "multipleOf":
      return { multipleOf: test.divisor };
    case "format":
      return { is: test.format.name };
    case "matches":
      return { matches: test.pattern };
    case "empty":
      return { empty: true };
    case "contains":
    case "every":
      return { [test.operator]: conditionData(test.condition) };
    case "keys":
      return { keys: test.keys };
    case "sameAs":
    case "prefixedBy":
      return { [test.operator]: operandData(test.other) };
    case "time":
      if (isRecency(test)) return { within: test.shift.text };
      return {
        [test.relation]: operandData(test.anchor),
        [test.shift?.direction === "earlier" ? "minus" : "plus"]: test.shift?.text,
      };
  }
}

function operandData(operand: Subject | number | "now"): object | number | "now" {
  return typeof operand === "object" ? { path: operand.path } : operand;
}
