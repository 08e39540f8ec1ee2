import { listLeaves } from "./conditions.js";
import type { Condition } from "./format/conditions.js";
import type { Type } from "./format/types.js";
import { listReachable } from "./types.js";

/** Lists the seconds by which a type's rules move the clock, besides whole months and days, each once and in order. */
export function listClockOffsets(type: Type): number[] {
  const conditions = listReachable(type)
    .flatMap((each) => (each.kind === "object" ? each.checks : []))
    .flatMap((check) =>
      check.check === "rule" ? check.clauses.map(({ brokenIf }) => brokenIf).concat(check.when ?? []) : [],
    );
  return [...new Set(conditions.flatMap(listOffsets))].sort((a, b) => a - b);
}

function listOffsets(condition: Condition): number[] {
  return listLeaves(condition).flatMap((leaf) => {
    if (leaf.kind !== "value") return [];
    const { test } = leaf;
    if ("condition" in test) return listOffsets(test.condition);
    if (test.operator !== "time" || test.anchor !== "now") return [];
    const sign = test.shift?.direction === "earlier" ? -1 : 1;
    return sign * (test.shift?.seconds ?? 0) + (test.allowance?.seconds ?? 0);
  });
}
