import { type Condition, concrete, type Leaf, listLeaves, readPath } from "../../plan/index.js";
import { listMultiples, listSides } from "./numbers.js";
import { listNearTexts } from "./texts.js";
import { listMonthEnds, listTimes } from "./times.js";
import type { Group, IsNew, Path, Variant } from "./variant.js";

/**
 * Lists the values at which each test in a condition turns, when the rest of the object stays as it is.
 *
 * @param at The way from the credential to `holder`, the object that the condition is about.
 */
export function listEdges(
  condition: Condition,
  holder: unknown,
  at: Path,
  isNew: IsNew,
): Omit<Group, "from">[] {
  return listLeaves(condition).flatMap((leaf) => [
    { path: [...at, ...leaf.path], variants: listLeafValues(leaf, holder) },
    ...listMonthEnds(leaf, at, isNew),
  ]);
}

function listLeafValues(leaf: Leaf, holder: unknown): Variant[] {
  if (leaf.kind === "presence")
    return leaf.orNull ? [{ about: "null", value: null }, { about: "missing" }] : [];
  const { test } = leaf;
  const type = concrete(leaf.type);
  switch (test.operator) {
    case "in": {
      if (!test.rank || type.kind !== "enum" || !type.scale) return [];
      const index = type.scale.indexOf(test.rank.level);
      return type.scale.slice(Math.max(index - 1, 0), index + 2).map((value) => ({ about: value, value }));
    }
    case "bound": {
      const limit = typeof test.limit === "number" ? test.limit : readPath(holder, test.limit.path);
      return typeof limit === "number"
        ? listSides("the bound", limit, type.kind === "number" && type.integer)
        : [];
    }
    case "multipleOf":
      return listMultiples(test.divisor, type.kind === "number" ? (type.minimum ?? 0) : 0);
    case "time":
      return listTimes(leaf, test, test.anchor === "now" ? undefined : readPath(holder, test.anchor.path));
    case "sameAs":
    case "prefixedBy": {
      const other = readPath(holder, test.other.path);
      if (typeof other !== "string") return [];
      const longer = { about: "the other's text and more", value: `${other}a` };
      return [longer, ...listNearTexts(other).filter(({ value }) => String(value).trim() !== other)];
    }
    // These have no edge, so a rule's passing and failing case show both sides.
    case "format":
    case "matches":
    case "empty":
    case "contains":
    case "every":
    case "keys":
      return [];
  }
}
