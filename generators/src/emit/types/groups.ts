import type { Rule } from "../../model/conditions.js";
import type { ObjectType } from "../../model/types.js";
import { MOST_CASES, narrowByRule } from "./narrowing.js";
import { both, breadthOf, covers, type Shape } from "./shapes.js";

/** TypeScript multiplies an intersection of unions out into one union, with at most this many members. */
const MOST_MEMBERS = 1024;
/** It then resolves each field of each member, so an object with many fields gets fewer members. */
const MOST_PROPERTIES = 100_000;
const MOST_RULES = 256;

/** Rules that one union expresses together. */
export interface RuleGroup {
  readonly rules: readonly Rule[];
  readonly shape: Shape;
}

export interface RulePlan {
  readonly groups: readonly RuleGroup[];
  /** Rules that types express in part, or not at all. */
  readonly beyondTypes: readonly Rule[];
  /** Rules that would have made the union too large. */
  readonly overCap: readonly Rule[];
}

/** Sorts an object's error rules into unions whose product stays under the cap. Earlier rules come first. */
export function planRules(object: ObjectType): RulePlan {
  const cap = Math.max(2, Math.min(MOST_MEMBERS, MOST_PROPERTIES / object.fields.length));
  const beyondTypes: Rule[] = [];
  const overCap: Rule[] = [];
  let groups: readonly RuleGroup[] = [];
  let tried = 0;
  for (const rule of object.rules.filter(({ severity }) => severity === "error")) {
    const { shape, exact } = narrowByRule(object, rule);
    if (!covers(shape, [{ form: object }])) {
      const grown = tried++ < MOST_RULES ? withRule(groups, rule, shape) : undefined;
      if (!grown || grown.reduce((members, group) => members * group.shape.length, 1) > cap) {
        overCap.push(rule);
        continue;
      }
      groups = grown;
    }
    if (!exact) beyondTypes.push(rule);
  }
  return { groups, beyondTypes, overCap };
}

/** A rule joins a group when that saves members. Otherwise it reads better as a union of its own. */
function withRule(groups: readonly RuleGroup[], rule: Rule, shape: Shape): RuleGroup[] {
  const keys = new Set(keysOf(shape));
  for (const [index, group] of groups.entries()) {
    const apart = group.shape.length * shape.length;
    const related = apart === 1 || keysOf(group.shape).some((key) => keys.has(key));
    if (!related || breadthOf(group.shape) * breadthOf(shape) > MOST_CASES * 2) continue;
    const merged = both(group.shape, shape);
    if ((apart === 1 || merged.length < apart) && breadthOf(merged) <= MOST_CASES) {
      return groups.with(index, { rules: [...group.rules, rule], shape: merged });
    }
  }
  return [...groups, { rules: [rule], shape }];
}

function keysOf(shape: Shape): string[] {
  return shape.flatMap(({ members }) => [...(members?.keys() ?? [])]);
}
