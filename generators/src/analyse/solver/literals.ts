import {
  allOf,
  anyOf,
  type Condition,
  findOperand,
  listSubjects,
  negate,
  type Presence,
  type Rule,
  type Scalar,
  type Subject,
  type Test,
  type ValueTest,
} from "../../plan/index.js";

/** One fact that a value must have. A value test among literals demands that its values are present. */
export type Literal = Presence | ValueTest;

export function present({ path, type }: Subject, isPresent = true): Presence {
  return { kind: "presence", path, type, present: isPresent };
}

export function given(subject: Subject, isGiven = true): Presence {
  return { ...present(subject, isGiven), orNull: true };
}

export function passing({ path, type }: Subject, test: Test, negated = false): ValueTest {
  return { kind: "value", path, type, test, negated, ifAbsent: false };
}

export function equalTo(subject: Subject, values: readonly Scalar[], negated = false): ValueTest {
  return passing(subject, { operator: "in", values }, negated);
}

/** Gives the condition under which a rule is not broken. */
export function kept({ when, demands }: Rule): Condition {
  return when ? anyOf([demands, negate(when)]) : demands;
}

/** Divides a condition into the facts that it states outright, and the choices that it leaves. */
export function split(condition: Condition): { literals: Literal[]; choices: (readonly Condition[])[] } {
  const literals: Literal[] = [];
  const choices: (readonly Condition[])[] = [];
  const visit = (part: Condition): void => {
    if (part.kind === "all") part.conditions.forEach(visit);
    else if (part.kind === "any") choices.push(part.conditions);
    else if (part.kind === "presence" || !part.ifAbsent) literals.push(part);
    else
      choices.push([
        { ...part, ifAbsent: false },
        ...listSubjects(part).map((subject) => present(subject, false)),
      ]);
  };
  visit(condition);
  return { literals, choices };
}

/** Says whether a literal compares two values. */
export function isRelation(literal: Literal): boolean {
  return literal.kind === "value" && findOperand(literal.test) !== undefined;
}

/** Lists the keys of an object that a condition reads. The empty text stands for the value itself. */
export function listKeysRead(condition: Condition): string[] {
  if ("path" in condition && !isRelation(condition)) return [condition.path[0] ?? ""];
  return [...new Set(listSubjects(condition).map(({ path }) => path[0] ?? ""))];
}

export function allPresent(condition: Condition): Condition {
  return allOf(listSubjects(condition).map((subject) => present(subject)));
}
