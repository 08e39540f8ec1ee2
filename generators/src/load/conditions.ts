import { allOf, anyOf, type Condition, negate, type Subject, type Test } from "../model/conditions.js";
import { listForms, type Type } from "../model/types.js";
import { quoted } from "./diagnostics.js";
import { reportUnknownKey } from "./guesses.js";
import { type Entry, isTrue, type Node, readEntries, readItems } from "./nodes.js";
import { demandKind, OPERATORS, resolveOneOf, type Site } from "./operators.js";
import { hasField, isBroken, mayHaveKey, resolvePath, uniteTypes } from "./paths.js";
import type { Scope } from "./scope.js";

/** The operators that take another test or condition, or that resolve to something other than one test. */
const STRUCTURAL_OPERATORS = ["present", "given", "not", "empty", "contains", "every"];

/**
 * Resolves a map from paths to tests.
 *
 * @param ifAbsent What a test on an absent value gives: true in `then`, false in `when`.
 */
export function resolveCondition(
  node: Node | undefined,
  holder: Type,
  ifAbsent: boolean,
  scope: Scope,
): Condition | undefined {
  return combined(
    allOf,
    readEntries(node).map(({ key, value }) => {
      if (key.text === "anyOf" || key.text === "allOf") {
        const parts = readItems(value).map((item) => resolveCondition(item, holder, ifAbsent, scope));
        return combined(key.text === "anyOf" ? anyOf : allOf, parts);
      }
      if (key.text === "not" && !mayHaveKey(holder, key.text)) return refuseOuterNot({ key, value }, scope);
      const subject = resolvePath(key, holder, scope);
      return subject && resolveTest(value, { subject, holder, scope }, ifAbsent);
    }),
  );
}

function refuseOuterNot({ key, value }: Entry, { reporter }: Scope): undefined {
  // The shape check has taken the fields for operators.
  for (const inner of readEntries(value)) reporter.withdraw(inner.key.at);
  const field = readEntries(value)[0]?.key.text ?? "field";
  const message = `"not" goes inside the test of a field, as in ${quoted(`${field}: { not: … }`)}.`;
  return reporter.error("unknown-name", key.at, message);
}

function combined(combine: typeof allOf, parts: readonly (Condition | undefined)[]): Condition | undefined {
  return parts.length > 0 && parts.every((part) => part !== undefined) ? combine(parts) : undefined;
}

function resolveTest(node: Node, site: Site, ifAbsent: boolean): Condition | undefined {
  if (node.kind !== "map") return leaf(site.subject, resolveOneOf(node, site), ifAbsent);
  return combined(
    allOf,
    readEntries(node).map((entry) => resolveOperator(entry, site, ifAbsent)),
  );
}

export function leaf(
  subject: Subject,
  test: Test | undefined,
  ifAbsent: boolean,
  negated = false,
): Condition | undefined {
  return test && { kind: "value", path: subject.path, type: subject.type, test, negated, ifAbsent };
}

function resolveOperator({ key, value }: Entry, site: Site, ifAbsent: boolean): Condition | undefined {
  const { subject, scope } = site;
  switch (key.text) {
    case "present":
      return { kind: "presence", ...subject, present: isTrue(value) };
    case "given":
      return { kind: "presence", ...subject, present: isTrue(value), orNull: true };
    case "not": {
      // Negation flips the result for an absent value too, which `not` must leave as it is.
      const inner = resolveTest(value, site, !ifAbsent);
      return inner && negate(inner);
    }
    case "empty":
      return demandKind("list", key, site)
        ? leaf(subject, { operator: "empty" }, ifAbsent, !isTrue(value))
        : undefined;
    case "contains":
    case "every": {
      if (!demandKind("list", key, site)) return undefined;
      const condition = resolveItemTest(value, site, key.text === "every" && ifAbsent);
      return leaf(subject, condition && { operator: key.text, condition }, ifAbsent);
    }
  }
  const resolve = OPERATORS.get(key.text);
  if (resolve) return leaf(subject, resolve(value, key, site), ifAbsent);
  if (subject.path.length > 0 && hasField(subject.type, key.text)) {
    const path = quoted([...subject.path, key.text].join("."));
    const message = `${quoted(key.text)} is not an operator. To test that field, write its path as one key: ${path}.`;
    return scope.reporter.replace("unknown-key", key.at, message);
  }
  const known = [...STRUCTURAL_OPERATORS, ...OPERATORS.keys()];
  reportUnknownKey("an operator", { key, value }, undefined, known, scope.reporter);
  return undefined;
}

function resolveItemTest(
  node: Node,
  { subject, holder, scope: outer }: Site,
  ifAbsent: boolean,
): Condition | undefined {
  const scope = { ...outer, outOfReach: [...(outer.outOfReach ?? []), holder] };
  const items = uniteTypes(
    listForms(subject.type).flatMap((form) =>
      form.kind === "list" ? form.items : form.kind === "any" ? form : [],
    ),
  );
  if (!items || isBroken(items)) return undefined;
  const forms = listForms(items);
  const fields = forms.flatMap((form) => (form.kind === "object" ? form.fields.map(({ name }) => name) : []));
  const isOperator = (name: string): boolean => STRUCTURAL_OPERATORS.includes(name) || OPERATORS.has(name);
  const keys = readEntries(node).map(({ key }) => key.text);
  const isCondition =
    keys.some((key) => key === "anyOf" || key === "allOf" || fields.includes(key)) ||
    (forms.some(({ kind }) => ["object", "map", "any"].includes(kind)) &&
      keys.some((key) => !isOperator(key)));
  const condition = isCondition
    ? resolveCondition(node, items, ifAbsent, scope)
    : resolveTest(node, { subject: { path: [], type: items }, holder: items, scope }, ifAbsent);
  // The spec schema cannot tell a test from a condition here, so faults of shape surface only now.
  if (!condition && !scope.reporter.failed) {
    scope.reporter.error(
      "invalid-value",
      node.at,
      `This is no test for the items of ${quoted(subject.path.join("."))}.`,
    );
  }
  return condition;
}
