import type * as model from "../../model/conditions.js";
import { FORMAT_NAMES, type FormatName, getFormat } from "../../model/formats.js";
import type { Condition, Subject, Test } from "../format/conditions.js";
import type { Format } from "../format/types.js";
import type { Shapes } from "./shapes.js";
import { planTimeTest } from "./time.js";

const FORMATS = Object.fromEntries(FORMAT_NAMES.map((name) => [name, { name, ...getFormat(name) }]));

/** Gives the plan's one entry for a format. */
export function planFormat(name: FormatName): Format {
  // The table has every name.
  return FORMATS[name] as Format;
}

export function planCondition(condition: model.Condition, shapes: Shapes): Condition {
  switch (condition.kind) {
    case "all":
    case "any":
      return {
        kind: condition.kind,
        conditions: condition.conditions.map((part) => planCondition(part, shapes)),
      };
    case "presence":
      return { ...condition, ...planSubject(condition, shapes) };
    case "value":
      return { ...condition, ...planSubject(condition, shapes), test: planTest(condition, shapes) };
  }
}

function planSubject({ path, type }: model.Subject, shapes: Shapes): Subject {
  return { path, type: shapes.planType(type) };
}

function planTest(leaf: model.ValueTest, shapes: Shapes): Test {
  const { test } = leaf;
  switch (test.operator) {
    case "in":
    case "multipleOf":
    case "matches":
    case "empty":
    case "keys":
      return test;
    case "bound":
      return {
        ...test,
        limit: typeof test.limit === "number" ? test.limit : planSubject(test.limit, shapes),
      };
    case "format":
      return { operator: "format", format: planFormat(test.format) };
    case "contains":
    case "every":
      return { operator: test.operator, condition: planCondition(test.condition, shapes) };
    case "sameAs":
    case "prefixedBy":
      return { operator: test.operator, other: planSubject(test.other, shapes) };
    case "time":
    case "within":
      return planTimeTest(leaf, test, (subject) => planSubject(subject, shapes));
  }
}
