import { valueAt } from "@beltic/core/runtime";
import { ANY, hasNullItems, type ListType, type MapType, type Type } from "../../plan/index.js";
import { describeSteps } from "../places.js";
import { equalTo, passing, present } from "../solver/literals.js";
import { sketchType } from "../solver/matching.js";
import type { Focus, Step } from "../solver/problem.js";
import { compareNullItems, probeNullItem } from "./absence.js";
import { type Difference, isMaterial } from "./change.js";
import { compareLimit } from "./scalars.js";
import { compareTypes } from "./types.js";

export function compareLists(before: ListType, after: ListType, steps: readonly Step[]): Difference[] {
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
    ...compareLimit(
      "minItems",
      before.minItems,
      minItems,
      steps,
      minItems ? sized(0, minItems - 1) : undefined,
    ),
    ...compareLimit(
      "maxItems",
      before.maxItems,
      maxItems,
      steps,
      maxItems === undefined ? undefined : sized(maxItems + 1, Infinity),
    ),
    ...compareLimit("unique", before.unique, unique, steps, unique ? repeating : undefined),
    ...compareUniqueKeys(before, after, steps),
    ...compareContains(before, after, steps),
    ...compareStarts(before, after, steps),
    ...compareItems(before, after, steps),
  ];
}

export function compareItems(
  before: ListType | MapType,
  after: ListType | MapType,
  steps: readonly Step[],
): Difference[] {
  return [
    ...compareNullItems(before, after, steps),
    ...compareTypes(before.items, after.items, [...steps, { kind: "item" }]),
  ];
}

function compareStarts(before: ListType, after: ListType, steps: readonly Step[]): Difference[] {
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
      ...(hasNullItems(before) ? [probeNullItem(before, steps)] : []),
    ];
  });
  return [{ bump: "minor", place: describeSteps(steps), message: "startsWith changed.", probes }];
}

function compareUniqueKeys(before: ListType, { uniqueBy }: ListType, steps: readonly Step[]): Difference[] {
  const changes = compareLimit("uniqueBy", before.uniqueBy, uniqueBy, steps, undefined);
  if (uniqueBy === undefined) return changes;
  const condition = present({ path: [uniqueBy], type: ANY });
  const probes = (["every", "contains"] as const).map(
    (operator): Focus => ({
      steps,
      type: { ...before, minItems: Math.max(2, before.minItems ?? 0) },
      goal: passing({ path: [], type: before }, { operator, condition }),
      edit: (items) =>
        Array.isArray(items)
          ? items.with(1, { ...items[1], [uniqueBy]: valueAt(items[0], uniqueBy) })
          : items,
    }),
  );
  return changes.map((change) => ({ ...change, probes }));
}

/** Compares which items are counted, and how many there must be. */
function compareContains(before: ListType, after: ListType, steps: readonly Step[]): Difference[] {
  const [old, current] = [before.contains, after.contains];
  const place = describeSteps(steps);
  if (!current) return old ? [{ bump: "minor", place, message: "contains is gone." }] : [];
  const compare = (from: Type, to: Type): Difference[] => compareTypes(from, to, []).filter(isMaterial);
  const isWithin = (from: Type, to: Type): boolean =>
    compare(from, to).every(({ probes = [] }) => probes.length === 0);
  const isSameType = old !== undefined && compare(old.type, current.type).length === 0;
  if (isSameType && old.min === current.min && old.max === current.max) return [];

  const { type, min, max = Infinity } = current;
  const counting = (least: number, most: number): Focus => ({
    steps,
    type: {
      ...before,
      contains: {
        type,
        min: Math.max(least, isSameType ? old.min : 0),
        max: Math.min(most, (isSameType ? old.max : undefined) ?? Infinity),
      },
    },
    goal:
      old?.min && !isSameType
        ? passing({ path: [], type: before }, { operator: "contains", condition: sketchType(old.type) })
        : undefined,
  });
  const hasEnough = min === 0 || (old !== undefined && old.min >= min && isWithin(old.type, type));
  const hasFewEnough =
    max === Infinity || (old?.max !== undefined && old.max <= max && isWithin(type, old.type));
  const probes = [
    ...(hasEnough ? [] : [counting(0, min - 1)]),
    ...(hasFewEnough ? [] : [counting(max + 1, Infinity)]),
  ];
  return [{ bump: "minor", place, message: `contains ${old ? "changed" : "is new"}.`, probes }];
}
