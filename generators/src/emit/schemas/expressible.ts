import {
  allOf,
  anyOf,
  type Condition,
  listForms,
  listLeaves,
  negate,
  type Scalar,
  type Subject,
  type Test,
  type ValueTest,
} from "../../plan/index.js";

/** Whether JSON Schema can say all of a condition. It has no clock and cannot compare two values. */
export function isExpressible(condition: Condition): boolean {
  return listLeaves(condition).every(
    (leaf) => leaf.kind === "presence" || isExpressibleTest(leaf, leaf.test),
  );
}

function isExpressibleTest(subject: Subject, test: Test): boolean {
  switch (test.operator) {
    case "in":
    case "multipleOf":
    case "format":
    case "matches":
    case "empty":
    case "keys":
      return true;
    case "bound":
      return typeof test.limit === "number";
    case "contains":
    case "every":
      return isExpressible(test.condition);
    case "sameAs":
      return (listValues(subject) ?? listValues(test.other)) !== undefined;
    case "prefixedBy":
    case "time":
      return false;
  }
}

/** Gives an expressible condition that holds whenever this one does, and no more often if that can be said. */
export function weaken(condition: Condition): Condition {
  switch (condition.kind) {
    case "all":
      return allOf(condition.conditions.map(weaken));
    case "any":
      return anyOf(condition.conditions.map(weaken));
    case "presence":
      return condition;
    case "value":
      return weakenTest(condition);
  }
}

/** Gives an expressible condition that holds only when this one does. */
export function strengthen(condition: Condition): Condition {
  return negate(weaken(negate(condition)));
}

function weakenTest(leaf: ValueTest): Condition {
  const { test } = leaf;
  if (test.operator === "contains" || test.operator === "every") {
    const condition = leaf.negated ? strengthen(test.condition) : weaken(test.condition);
    return { ...leaf, test: { ...test, condition } };
  }
  if (!isExpressibleTest(leaf, test)) return leaf.ifAbsent ? allOf([]) : presence(leaf);
  return test.operator === "sameAs" ? comparedByCases(leaf, test.other) : leaf;
}

/** Writes `sameAs` as cases: both fields have one of the few values that either of them can take. */
function comparedByCases(leaf: ValueTest, other: Subject): Condition {
  const values = listValues(leaf) ?? listValues(other) ?? [];
  const same = anyOf(values.map((value) => allOf([equality(leaf, value), equality(other, value)])));
  const result = leaf.negated ? negate(same) : same;
  const present = allOf([presence(leaf), presence(other)]);
  return leaf.ifAbsent ? anyOf([negate(present), result]) : allOf([present, result]);
}

function listValues({ type }: Subject): Scalar[] | undefined {
  const lists = listForms(type).map((form): readonly Scalar[] | undefined => {
    if (form.kind === "enum") return form.values.map(({ value }) => value);
    return form.kind === "boolean" ? [true, false] : form.kind === "number" ? form.values : undefined;
  });
  return lists.every((values) => values !== undefined) ? lists.flat() : undefined;
}

function presence({ path, type }: Subject): Condition {
  return { kind: "presence", path, type, present: true };
}

function equality({ path, type }: Subject, value: Scalar): Condition {
  const test: Test = { operator: "in", values: [value] };
  return { kind: "value", path, type, test, negated: false, ifAbsent: false };
}
