import { allOf, type Condition, type Rule } from "../../generators/src/model/conditions.js";
import type { Spec } from "../../generators/src/model/spec.js";
import { listChildren, listForms, type Type } from "../../generators/src/model/types.js";
import { findOperand, listClauses, listLeaves } from "../../generators/src/plan/index.js";

/** Stated apart from the generator: no clock, and no comparison of two fields unless one has few values. */
function isExpressible(condition: Condition): boolean {
  return listLeaves(condition).every((leaf) => {
    if (leaf.kind === "presence") return true;
    const { test } = leaf;
    if ("condition" in test) return isExpressible(test.condition);
    if (test.operator === "sameAs") return [leaf.type, test.other.type].some(hasFewValues);
    return test.operator !== "time" && test.operator !== "within" && !findOperand(test);
  });
}

function hasFewValues(type: Type): boolean {
  return listForms(type).every(({ kind }) => kind === "enum" || kind === "boolean");
}

/** A copy of the spec without the clauses that JSON Schema cannot express. */
export function expressiblePart(spec: Spec): Spec {
  const copy = structuredClone(spec);
  const prune = (type: Type): void => {
    if (type.kind === "object") Object.assign(type, { rules: type.rules.flatMap(expressibleRule) });
    listChildren(type).forEach(prune);
  };
  for (const credential of copy.credentials) prune(credential.type);
  return copy;
}

function expressibleRule(rule: Rule): Rule[] {
  const clauses = listClauses(rule.demands).filter(isExpressible);
  if (clauses.length === 0 || (rule.when && !isExpressible(rule.when))) return [];
  return [{ ...rule, demands: allOf(clauses) }];
}

/** Whether one condition mixes both kinds of test, so that a schema may catch some breaches of it. */
export function isMixed({ when, demands }: Rule): boolean {
  const isCompound = (part: Condition) =>
    "conditions" in part || (part.kind === "value" && "condition" in part.test);
  return [when ?? [], listClauses(demands)].flat().some((part) => isCompound(part) && !isExpressible(part));
}
