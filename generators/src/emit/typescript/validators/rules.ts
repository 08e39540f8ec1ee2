import { pointerStep } from "@beltic/core/runtime";
import {
  type Condition,
  clausesOf,
  leavesOf,
  negate,
  operandOf,
  type Rule,
} from "../../../model/conditions.js";
import { constantCase } from "../../../model/names.js";
import type { FieldPath } from "../../../model/terms.js";
import { describeClause } from "../../../model/wording.js";
import { literal } from "../../syntax.js";
import { conditionCode, type Reader, readerFor } from "./conditions.js";
import type { Module } from "./module.js";
import { call, GAP, guarded, list, record, type Statement, statement } from "./statements.js";

export function pointerOf(path: FieldPath): string {
  return path.map(pointerStep).join("");
}

export function ruleConstant({ id, ref, severity }: Rule, module: Module): string {
  const parts = [
    `id: ${literal(id)}`,
    ...(ref === undefined ? [] : [`ref: ${literal(ref)}`]),
    `severity: ${literal(severity)}`,
  ];
  return module.constant(constantCase(id) || "RULE", module.runtimeType("rules", "Rule"), record(parts)).name;
}

export function ruleHeading({ id, ref, description }: Rule): Statement[] {
  return [GAP, { kind: "comment", text: [ref ?? id, description].filter(Boolean).join(": ") }];
}

/** A rule's code: one test, and one finding, for each of its clauses. */
export function ruleStatements(rule: Rule, constant: string, outer: Reader): Statement[] {
  const { module } = outer;
  const premises = rule.when ? [rule.when] : [];
  const reader = readerFor([...premises, rule.demands], outer);
  const clauses = clausesOf(rule.demands).flatMap((clause) => {
    const failure = negate(clause);
    const at = targetOf(clause);
    const reads = [...new Set([...premises.flatMap(doubtfulPremises), ...readsOf(failure)])];
    const message = literal(rule.message ?? describeClause(rule, clause));
    const others = reads.length === 1 && reads[0] === at ? [] : [list(reads.map(literal))];
    const report = call(module.runtime("broken"), "run", constant, literal(at), message, ...others);
    return guarded(conditionCode(failure, reader), [statement(report)]);
  });
  return [...ruleHeading(rule), ...guarded(rule.when && conditionCode(rule.when, reader), clauses)];
}

/** The one value that a clause is about, or else the object. */
export function targetOf(clause: Condition): string {
  const [first = "", ...others] = new Set(leavesOf(clause).map(({ path }) => pointerOf(path)));
  return others.length === 0 ? first : "";
}

/** The values that could make a condition true by being malformed. Being there at all is no such way. */
function readsOf(condition: Condition): string[] {
  return leavesOf(condition).flatMap((leaf) => {
    const at = pointerOf(leaf.path);
    if (leaf.kind === "presence") return leaf.present ? [] : at;
    if ("condition" in leaf.test)
      return leavesOf(leaf.test.condition).map(({ path }) => `${at}/*${pointerOf(path)}`);
    const other = operandOf(leaf.test);
    return other && leaf.test.operator !== "time" ? [at, pointerOf(other.path)] : at;
  });
}

/** The same for a `when`, where a value that is found in a list of right ones is beyond doubt. */
function doubtfulPremises(when: Condition): string[] {
  const certain = (leaf: Condition): boolean =>
    leaf.kind === "value" &&
    !leaf.negated &&
    ["in", "contains", "time", "within"].includes(leaf.test.operator);
  return leavesOf(when).flatMap((leaf) => (certain(leaf) ? [] : readsOf(leaf)));
}
