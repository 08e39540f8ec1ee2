import { anyOf, negate } from "./conditions.js";
import type { RuleCheck } from "./format/checks.js";
import type { Condition, Leaf } from "./format/conditions.js";

/** Lists each place that a rule's findings can point to, with the condition under which one does. */
export function listFailures({ clauses }: RuleCheck): { at: string; brokenIf: Condition }[] {
  return [...new Set(clauses.map(({ at }) => at))].map((at) => ({
    at,
    brokenIf: anyOf(clauses.flatMap((clause) => (clause.at === at ? clause.brokenIf : []))),
  }));
}

/** A test of a list that one item settles, however many others are withheld. */
export interface Search {
  /** What that item is like. Without it, any item will do. */
  readonly sought?: Condition;
  /** What the test gives once there is one. */
  readonly ifFound: boolean;
}

/** Finds the item that settles a test: a match for `contains`, a mismatch for `every`, any item for `empty`. */
export function findSearch(leaf: Leaf): Search | undefined {
  if (leaf.kind === "presence") return undefined;
  const { test, negated } = leaf;
  if (test.operator === "contains") return { sought: test.condition, ifFound: !negated };
  if (test.operator === "every") return { sought: negate(test.condition), ifFound: negated };
  return test.operator === "empty" ? { ifFound: negated } : undefined;
}
