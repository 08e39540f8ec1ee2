import type { RuleCases } from "../../analyse/conformance.js";
import type { Rule } from "../../model/conditions.js";
import { rulesOf } from "../../model/rules.js";
import type { Credential } from "../../model/spec.js";
import type { TypeDefinition } from "../../model/types.js";
import { describeRule } from "../../model/wording.js";
import { ruleAnchor, ruleLink } from "./anchors.js";
import { caseTable } from "./cases.js";
import { typeName } from "./limits.js";
import { code, lines, MARKDOWN } from "./markdown.js";

/** What `rules.hbs` reads of each rule. */
export function ruleSections(
  credential: Credential,
  cases: readonly RuleCases[],
  definitions: readonly TypeDefinition[],
): object[] {
  const casesByRule = new Map(cases.map((each) => [each.rule, each]));
  // A shared type's rule holds wherever the type is used, and not for the other alternatives of a union.
  const homes = new Map<Rule, TypeDefinition>();
  for (const definition of definitions) {
    for (const rule of definition.type.kind === "object" ? definition.type.rules : [])
      homes.set(rule, definition);
  }
  return rulesOf(credential).map((placed) => {
    const { rule, at } = placed;
    const definition = homes.get(rule);
    const place = definition ? `each ${typeName({ kind: "named", definition })}` : code(at.join("."));
    return {
      rule,
      anchor: ruleAnchor(rule),
      link: ruleLink(rule),
      sentence: lines(at.length > 0 && `In ${place}:`, describeRule(rule, MARKDOWN)),
      ...caseTable(placed, casesByRule.get(rule)),
    };
  });
}
