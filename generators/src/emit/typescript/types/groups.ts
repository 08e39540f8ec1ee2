import type { ObjectType, Rule } from "../../../plan/index.js";
import { MOST_CASES, narrowByRule } from "./narrowing.js";
import { both, covers, measureBreadth, type Shape, withMember, withValues } from "./shapes.js";

/**
 * TypeScript multiplies an intersection of unions out into one union, with at most this many members. An
 * expression as plain as `ok ? credential : undefined` then compares every member with every other.
 */
const MOST_MEMBERS = 600;
/** It also resolves each field of each member, so an object with many fields gets fewer members. */
const MOST_PROPERTIES = 100_000;
const MOST_RULES = 256;

/** Rules that one union expresses together. */
export interface RuleGroup {
  readonly rules: readonly Rule[];
  readonly shape: Shape;
}

export interface RulePlan {
  /**
   * A group whose cases all fix one boolean. TypeScript skips the comparison of two members that differ in
   * their first literal property, so with this group first in the intersection it does half the work.
   */
  readonly leading?: RuleGroup;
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
  for (const group of groups) {
    const shape = splitOnBoolean(group.shape);
    if (!shape) continue;
    const others = groups.filter((other) => other !== group);
    return { leading: { ...group, shape }, groups: others, beyondTypes, overCap };
  }
  return { groups, beyondTypes, overCap };
}

/** Rewrites "the flag is false, or B" as "the flag is false, or it is true and B". */
function splitOnBoolean([first, ...others]: Shape): Shape | undefined {
  const [only, ...more] = first?.members ?? [];
  if (!first || !only || more.length > 0 || others.length === 0) return undefined;
  const [key, flag] = only;
  if (flag.optional || flag.type.kind !== "boolean") return undefined;
  const shape = withValues(flag.type, [!flag.shape[0]?.values?.has(true)]);
  return [first, ...both(withMember({ form: first.form }, key, { ...flag, shape }), others)];
}

/** Adds a rule to a group when that saves members, and else as a union of its own, which reads better. */
function withRule(groups: readonly RuleGroup[], rule: Rule, shape: Shape): RuleGroup[] {
  const keys = new Set(listKeys(shape));
  for (const [index, group] of groups.entries()) {
    const apart = group.shape.length * shape.length;
    const related = apart === 1 || listKeys(group.shape).some((key) => keys.has(key));
    if (!related || measureBreadth(group.shape) * measureBreadth(shape) > MOST_CASES * 2) continue;
    const merged = both(group.shape, shape);
    if ((apart === 1 || merged.length < apart) && measureBreadth(merged) <= MOST_CASES) {
      return groups.with(index, { rules: [...group.rules, rule], shape: merged });
    }
  }
  return [...groups, { rules: [rule], shape }];
}

function listKeys(shape: Shape): string[] {
  return shape.flatMap(({ members }) => [...(members?.keys() ?? [])]);
}
