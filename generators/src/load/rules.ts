import type { Rule } from "../model/conditions.js";
import type { ObjectType } from "../model/types.js";
import { resolveCondition } from "./conditions.js";
import { child, type Node, prose, text, wordOf } from "./nodes.js";
import type { Scope } from "./scope.js";

export function resolveRule(node: Node, holder: ObjectType, scope: Scope): Rule | undefined {
  const when = resolveCondition(child(node, "when"), holder, false, scope);
  const demands = resolveCondition(child(node, "then"), holder, true, scope);
  const heading = resolveRuleHeading(node);
  return heading && demands && { ...heading, when, demands };
}

/** What a rule says besides its conditions. */
export function resolveRuleHeading(node: Node): Omit<Rule, "when" | "demands"> | undefined {
  const id = wordOf(child(node, "id"));
  const severity = (["error", "warning", "production"] as const).find(
    (known) => known === text(node, "severity"),
  );
  if (!id || !severity) return undefined;
  return {
    id: id.text,
    ref: text(node, "ref"),
    severity,
    message: prose(node, "message"),
    description: prose(node, "description"),
    location: id.at,
  };
}
