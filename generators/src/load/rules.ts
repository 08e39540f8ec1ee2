import type { StructureCode } from "@beltic/core/runtime";
import type { Rule } from "../model/conditions.js";
import type { ObjectType } from "../model/types.js";
import { resolveCondition } from "./conditions.js";
import { child, type Node, prose, readWord, text } from "./nodes.js";
import type { Scope } from "./scope.js";

/** The codes that later features brought are not among these, since a spec may have had such an id before. */
const STRUCTURE: Partial<Record<StructureCode, true>> = {
  required: true,
  "unknown-field": true,
  type: true,
  enum: true,
  format: true,
  pattern: true,
  "min-length": true,
  "max-length": true,
  minimum: true,
  maximum: true,
  "min-items": true,
  "max-items": true,
  unique: true,
};

/** A rule's id is the code of its findings, so it may not be one that other findings have. */
export const RESERVED_RULE_IDS: readonly string[] = Object.keys(STRUCTURE);

export function resolveRule(node: Node, holder: ObjectType, scope: Scope): Rule | undefined {
  const when = resolveCondition(child(node, "when"), holder, false, scope);
  const demands = resolveCondition(child(node, "then"), holder, true, scope);
  const heading = resolveRuleHeading(node);
  return heading && demands && { ...heading, when, demands };
}

/** Resolves what a rule says besides its conditions. */
export function resolveRuleHeading(node: Node): Omit<Rule, "when" | "demands"> | undefined {
  const id = readWord(child(node, "id"));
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
