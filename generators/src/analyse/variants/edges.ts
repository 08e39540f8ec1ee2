import {
  type Condition,
  concrete,
  holds,
  type Leaf,
  listLeaves,
  readPath,
  type TimeTest,
  type ValueTest,
} from "../../plan/index.js";
import { NOW } from "./samples.js";
import { listNearTexts } from "./texts.js";
import { listSides } from "./values.js";
import { type Path, put, type Variant } from "./variant.js";

/** Values to try at a path from the object that a condition is about. */
export interface Edge {
  readonly path: Path;
  readonly variants: readonly Variant[];
}

/** Lists the values at which each test in a condition turns, when the rest of the object stays as it is. */
export function listEdges(condition: Condition, holder: unknown): Edge[] {
  return listLeaves(condition)
    .map((leaf) => ({ path: leaf.path, variants: listLeafValues(leaf, holder) }))
    .filter(({ variants }) => variants.length > 0);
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
      const step = type.kind === "number" && type.integer ? 1 : 2 ** -10;
      return typeof limit === "number" ? listSides("the bound", limit, step) : [];
    }
    case "time":
      return listTimes(leaf, test, holder);
    case "sameAs":
    case "prefixedBy": {
      const other = readPath(holder, test.other.path);
      if (typeof other !== "string") return [];
      const longer = { about: "the other's text and more", value: `${other}a` };
      return [longer, ...listNearTexts(other).filter(({ value }) => String(value).trim() !== other)];
    }
    // These have no edge, so a rule's passing and failing case show both sides.
    case "multipleOf":
    case "format":
    case "matches":
    case "empty":
    case "contains":
    case "every":
    case "keys":
      return [];
  }
}

const SECOND = 1000;
const DAY = 86_400_000;
/** How far from the clock an edge is looked for: 500 years. */
const REACH = 182_621 * DAY;

/** Finds by halving the last day or second on one side of a test, and the first on the other. */
function listTimes(leaf: ValueTest, { parseAs, anchor }: TimeTest, holder: unknown): Variant[] {
  const isDate = parseAs === "date";
  const unit = isDate ? DAY : SECOND;
  const write = (units: number, zone = "Z"): string => {
    const text = new Date(units * unit).toISOString();
    return isDate ? text.slice(0, 10) : text.slice(0, 19) + zone;
  };
  // Only the keys that the test reads are copied at each step.
  const around = anchor === "now" ? {} : put({}, anchor.path, readPath(holder, anchor.path));
  const passes = (units: number): boolean => holds(leaf, put(around, leaf.path, write(units)), NOW);

  let [before, after] = [Math.floor((NOW - REACH) / unit), Math.floor((NOW + REACH) / unit)];
  const early = passes(before);
  if (early === passes(after)) return [];
  while (after - before > 1) {
    const middle = Math.floor((before + after) / 2);
    if (passes(middle) === early) before = middle;
    else after = middle;
  }
  const sides = [
    { about: "just before the edge", value: write(before) },
    { about: "just after the edge", value: write(after) },
  ];
  if (isDate) return sides;
  return [
    ...sides,
    { about: "half a second from both sides of the edge", value: write(before, ".5Z") },
    { about: "just before the edge, in a zone ahead", value: write(before + 5.5 * 3600, "+05:30") },
    { about: "just after the edge, in a zone behind", value: write(after - 8 * 3600, "-08:00") },
  ];
}
