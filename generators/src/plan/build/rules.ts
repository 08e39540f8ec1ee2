import { findOperand, listClauses, listLeaves, listSubjects, negate, toPointer } from "../conditions.js";
import type { RuleCheck, RuleHeading, WithheldCheck } from "../format/checks.js";
import type { Condition, Leaf, Rule } from "../format/conditions.js";
import type { ObjectType } from "../format/types.js";
import { concrete, listRules } from "../types.js";
import { describeClause } from "../wording/rules.js";

export function pickHeading({ id, ref, severity, description }: Rule): RuleHeading {
  return { id, ref, severity, description };
}

/** Splits a rule into clauses, and decides where each one's finding points, what it says, and when it stays silent. */
export function planRule(rule: Rule): RuleCheck {
  const { when } = rule;
  const premises = when ? listLeaves(when).filter((leaf) => !isBeyondDoubt(leaf)) : [];
  const clauses = listClauses(rule.demands).map((clause) => {
    const brokenIf = negate(clause);
    return {
      brokenIf,
      at: findTarget(clause),
      reads: [...new Set([...premises, ...listLeaves(brokenIf)].flatMap(listDoubtfulReads))],
      message: rule.message ?? describeClause(rule, clause),
    };
  });
  return { check: "rule", ...pickHeading(rule), when, clauses };
}

/** Finds the one value that a clause is about, or else the object. */
function findTarget(clause: Condition): string {
  const [first = "", ...others] = new Set(listLeaves(clause).map(({ path }) => toPointer(path)));
  return others.length === 0 ? first : "";
}

/** Lists the values that could make a test true by being malformed. A malformed value is still present. */
function listDoubtfulReads(leaf: Leaf): string[] {
  const at = toPointer(leaf.path);
  if (leaf.kind === "presence") return leaf.present ? [] : [at];
  const { test } = leaf;
  if ("condition" in test) return listLeaves(test.condition).map(({ path }) => `${at}/*${toPointer(path)}`);
  // A malformed anchor counts as absent.
  const other = test.operator === "time" ? undefined : findOperand(test);
  return other ? [at, toPointer(other.path)] : [at];
}

/** Whether a test passes only on a well-formed value, as when it finds the value among right ones. */
function isBeyondDoubt(leaf: Leaf): boolean {
  return leaf.kind === "value" && !leaf.negated && ["in", "contains", "time"].includes(leaf.test.operator);
}

/** Plans the search for undecided rules, if a presentation could leave any of an object's so. */
export function planWithheld({ fields, rules }: ObjectType): WithheldCheck[] {
  const inside = fields
    .map(({ name, type }) => ({
      name,
      isObject: concrete(type).kind === "object",
      rules: listRules(type).map(({ rule }) => rule.id),
    }))
    .filter((field) => field.rules.length > 0);
  // The check of the minimums needs each field's levels, and so finds out for itself.
  const weighed = rules.filter(({ assuranceCheck }) => assuranceCheck !== "belowMinimum");
  const entries = weighed
    .filter(({ assuranceCheck }) => assuranceCheck)
    .map(({ id, demands }) => ({ id, reads: listSubjects(demands).map(({ path }) => toPointer(path)) }));
  return inside.length + weighed.length > 0 ? [{ check: "withheld", inside, entries }] : [];
}
