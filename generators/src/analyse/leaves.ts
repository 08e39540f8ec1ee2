import { type Condition, type Leaf, listLeaves, type Rule } from "../plan/index.js";

/** Lists the tests of a rule's `when` and `then`, with those inside `contains` and `every`. */
export function listRuleLeaves({ when, demands }: Rule): Leaf[] {
  const listAll = (condition: Condition): Leaf[] =>
    listLeaves(condition).flatMap((leaf) =>
      leaf.kind === "value" && "condition" in leaf.test ? [leaf, ...listAll(leaf.test.condition)] : leaf,
    );
  return [...(when ? listAll(when) : []), ...listAll(demands)];
}
