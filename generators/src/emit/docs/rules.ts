import type { RuleCases } from "../../analyse/conformance.js";
import { type Credential, describeRule, listRules, type NamedType, type Rule } from "../../plan/index.js";
import { ruleAnchor, ruleLink } from "./anchors.js";
import { buildCaseTable } from "./cases.js";
import { describeType } from "./limits.js";
import { code, lines, MARKDOWN } from "./markdown.js";

/** Builds what `rules.hbs` reads of each rule. */
export function buildRuleSections(
  credential: Credential,
  cases: readonly RuleCases[],
  definitions: readonly NamedType[],
): object[] {
  const casesByRule = new Map(cases.map((each) => [each.rule, each]));
  // A shared type's rule holds wherever the type is used, and not for the other alternatives of a union.
  const homes = new Map<Rule, NamedType>();
  for (const definition of definitions) {
    for (const rule of definition.type.kind === "object" ? definition.type.rules : [])
      homes.set(rule, definition);
  }
  return listRules(credential.type).map((placed) => {
    const { rule, at } = placed;
    const definition = homes.get(rule);
    const place = definition ? `each ${describeType(definition)}` : code(at.join("."));
    return {
      rule,
      anchor: ruleAnchor(rule),
      link: ruleLink(rule),
      sentence: lines(at.length > 0 && `In ${place}:`, describeRule(rule, MARKDOWN)),
      ...buildCaseTable(placed, casesByRule.get(rule)),
    };
  });
}
