import { constantCase } from "../../../../model/names.js";
import type { RuleCheck, RuleHeading } from "../../../../plan/index.js";
import { literal } from "../../../syntax.js";
import type { Module } from "../code/module.js";
import { call, GAP, guarded, list, record, type Statement, statement } from "../code/statements.js";
import { type Reader, readTogether, spellCondition } from "../conditions.js";
import { FORMAT_SUFFIX } from "../formats.js";

/** Declares the constant that says what a rule's findings are, and gives its name. */
export function declareRule({ id, ref, severity }: RuleHeading, module: Module): string {
  const parts = [
    `id: ${literal(id)}`,
    ...(ref === undefined ? [] : [`ref: ${literal(ref)}`]),
    `severity: ${literal(severity)}`,
  ];
  const name = constantCase(id) || "RULE";
  const wanted = name.endsWith(FORMAT_SUFFIX) ? `${name}_RULE` : name;
  return module.constant(wanted, module.runtimeType("rules", "Rule"), record(parts)).name;
}

/** Spells the comment above a rule. */
export function spellHeading({ id, ref, description }: RuleHeading): Statement[] {
  return [GAP, { kind: "comment", text: [ref ?? id, description].filter(Boolean).join(": ") }];
}

/** Spells a rule: one test, and one finding, for each of its clauses. */
export function spellRule(rule: RuleCheck, outer: Reader): Statement[] {
  const { module } = outer;
  const { when, clauses } = rule;
  const constant = declareRule(rule, module);
  const reader = readTogether([...(when ? [when] : []), ...clauses.map(({ brokenIf }) => brokenIf)], outer);
  const body = clauses.flatMap(({ brokenIf, at, reads, message }) => {
    const unlessDefault = reads.length === 1 && reads[0] === at ? [] : [list(reads.map(literal))];
    const report = call(
      module.runtime("broken"),
      "run",
      constant,
      literal(at),
      literal(message),
      ...unlessDefault,
    );
    return guarded(spellCondition(brokenIf, reader), [statement(report)]);
  });
  return [...spellHeading(rule), ...guarded(when && spellCondition(when, reader), body)];
}
