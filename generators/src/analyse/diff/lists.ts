import { hasNullItems, type ListType, type MapType } from "../../plan/index.js";
import { describeSteps } from "../places.js";
import { equalTo } from "../solver/literals.js";
import type { Focus, Step } from "../solver/problem.js";
import { nullItemDifferences, withNullItem } from "./absence.js";
import type { Difference } from "./change.js";
import { limitChange } from "./scalars.js";
import { typeDifferences } from "./types.js";

export function listDifferences(before: ListType, after: ListType, steps: readonly Step[]): Difference[] {
  const { minItems, maxItems, unique } = after;
  const sized = (least: number, most: number) => ({
    type: {
      ...before,
      minItems: Math.max(least, before.minItems ?? 0),
      maxItems: Math.min(most, before.maxItems ?? Infinity),
    },
  });
  const repeating = {
    ...sized(2, Infinity),
    edit: (items: unknown) => (Array.isArray(items) ? items.with(1, items[0]) : items),
  };
  return [
    ...limitChange(
      "minItems",
      before.minItems,
      minItems,
      steps,
      minItems ? sized(0, minItems - 1) : undefined,
    ),
    ...limitChange(
      "maxItems",
      before.maxItems,
      maxItems,
      steps,
      maxItems === undefined ? undefined : sized(maxItems + 1, Infinity),
    ),
    ...limitChange("unique", before.unique, unique, steps, unique ? repeating : undefined),
    ...startDifferences(before, after, steps),
    ...itemDifferences(before, after, steps),
  ];
}

export function itemDifferences(
  before: ListType | MapType,
  after: ListType | MapType,
  steps: readonly Step[],
): Difference[] {
  return [
    ...nullItemDifferences(before, after, steps),
    ...typeDifferences(before.items, after.items, [...steps, { kind: "item" }]),
  ];
}

function startDifferences(before: ListType, after: ListType, steps: readonly Step[]): Difference[] {
  const [old = [], current = []] = [before.startsWith, after.startsWith];
  if (JSON.stringify(old) === JSON.stringify(current)) return [];
  const probes = current.slice(0, before.maxItems).flatMap((values, index): Focus[] => {
    const removed = old[index]?.filter((value) => !values.includes(value));
    const type = { ...before, minItems: Math.max(index + 1, before.minItems ?? 0) };
    if (removed)
      return removed.length > 0 ? [{ steps, type: { ...type, startsWith: old.with(index, removed) } }] : [];
    const goal = equalTo({ path: [], type: before.items }, values, true);
    return [
      { steps: [...steps, { kind: "item" }], goal },
      ...(hasNullItems(before) ? [withNullItem(before, steps)] : []),
    ];
  });
  return [{ bump: "minor", place: describeSteps(steps), message: "startsWith changed.", probes }];
}
