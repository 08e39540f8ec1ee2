import { isObject, valueAt } from "@beltic/core/runtime";
import {
  anyOf,
  type Condition,
  hasNullItems,
  holds,
  type ListType,
  negate,
  type Scalar,
} from "../../plan/index.js";
import { equalTo, type Literal } from "./literals.js";
import { isAccepted, sketchType } from "./matching.js";
import { found, IMPOSSIBLE, type Outcome, UNDECIDED } from "./outcome.js";
import { type Focus, narrowed, type Problem, type Search } from "./problem.js";

const MOST_ITEMS = 2000;

/** Finds a list that has these facts: an item for each "some item", all of them passing each "every item". */
export function solveList(
  type: ListType,
  literals: readonly Literal[],
  { hint, focus }: Problem,
  search: Search,
): Outcome {
  const { now } = search;
  const wanted: { goals: Condition[]; focus?: Focus }[] = focus
    ? [{ goals: [], focus: narrowed(focus) }]
    : [];
  const always: Condition[] = [];
  let { minItems = 0, maxItems = Infinity } = type;
  for (const literal of literals) {
    const test = literal.kind === "value" && literal.path.length === 0 ? literal.test : undefined;
    const negated = literal.kind === "value" && literal.negated;
    if (test?.operator === "empty") {
      if (negated) minItems = Math.max(minItems, 1);
      else maxItems = 0;
    } else if (test?.operator === "contains" || test?.operator === "every") {
      const condition = negated ? negate(test.condition) : test.condition;
      if ((test.operator === "contains") !== negated) wanted.push({ goals: [condition] });
      else always.push(condition);
    } else if (!holds(literal, [], now)) {
      return IMPOSSIBLE;
    }
  }
  const { min: least = 0, max: most = Infinity, type: counted } = type.contains ?? {};
  if (most < least || maxItems < Math.max(minItems, least, Math.min(wanted.length, 1))) return IMPOSSIBLE;
  if (Math.max(minItems, least) > MOST_ITEMS) return UNDECIDED;

  const items: unknown[] = [];
  const itemHint = Array.isArray(hint) ? hint[0] : undefined;
  let matches = 0;
  const add = (goals: readonly Condition[], itemFocus?: Focus): Outcome => {
    // These come of earlier choices, or ask more than is needed, so failing with them proves nothing.
    const wishes = [
      ...(type.uniqueBy !== undefined && items.length > 0 ? [unlikeAt(type.uniqueBy, items, type)] : []),
      ...(counted && matches >= most ? [negate(sketchType(counted))] : []),
    ];
    const all = [...always, ...goals, ...wishes];
    const value = search.solve({ type: type.items, goals: all, hint: itemHint, focus: itemFocus });
    const mayBeNull = hasNullItems(type) && !itemFocus && all.every((goal) => holds(goal, null, now));
    const outcome = value.kind !== "found" && mayBeNull ? found(null) : value;
    if (outcome.kind !== "found") return wishes.length > 0 ? UNDECIDED : outcome;
    items.push(outcome.value);
    if (counted && isAccepted(outcome.value, counted, now)) matches++;
    return outcome;
  };
  const starts = wanted.length + minItems + least > 0 ? (type.startsWith ?? []).slice(0, maxItems) : [];
  for (const values of starts) {
    const goals = [equalTo({ path: [], type: type.items }, values)];
    // The item in focus is freer after the first positions, so it takes one of them only if the list ends there.
    if (starts.length === maxItems && wanted[0]?.focus && add(goals, wanted[0].focus).kind === "found") {
      wanted.shift();
      continue;
    }
    const outcome = add(goals);
    // A shorter list might do.
    if (outcome.kind !== "found") return items.length === 0 ? outcome : UNDECIDED;
  }
  const leading = items.length;
  // One item that serves every purpose makes the shortest list.
  const together =
    leading === 0 &&
    wanted.length > 1 &&
    add(
      wanted.flatMap(({ goals }) => goals),
      wanted[0]?.focus,
    ).kind === "found";
  for (const want of together ? [] : wanted) {
    if (!want.focus && items.some((item) => want.goals.every((goal) => holds(goal, item, now)))) continue;
    const outcome = add(want.goals, want.focus);
    if (outcome.kind !== "found") return outcome;
  }
  while (counted && matches < least) {
    const [isFirst, before] = [items.length === 0, matches];
    const outcome = add([sketchType(counted), ...(type.unique && !isFirst ? [unlike(items, type)] : [])]);
    if (outcome.kind !== "found" && isFirst) return outcome;
    if (matches === before) return UNDECIDED;
  }
  while (items.length < minItems) {
    const isFirst = items.length === 0;
    const outcome = add(type.unique && !isFirst ? [unlike(items, type)] : []);
    if (outcome.kind !== "found") return isFirst ? outcome : UNDECIDED;
  }
  return items.length > maxItems || matches > most ? UNDECIDED : found(items);
}

/** Gives the condition that an item differs from these: in itself, or in one scalar field. */
function unlike(items: readonly unknown[], { items: type }: ListType): Condition {
  const [first] = items;
  if (!isObject(first)) return equalTo({ path: [], type }, keepScalars(items), true);
  const keys = Object.keys(first).filter((key) => typeof first[key] !== "object");
  return anyOf(keys.map((key) => equalTo({ path: [key], type }, listScalarsAt(key, items), true)));
}

/** Gives the condition that an item differs from these at a key, or lacks it. */
function unlikeAt(key: string, items: readonly unknown[], { items: type }: ListType): Condition {
  return negate(equalTo({ path: [key], type }, listScalarsAt(key, items)));
}

function listScalarsAt(key: string, items: readonly unknown[]): Scalar[] {
  return keepScalars(items.map((item) => valueAt(item, key)));
}

function keepScalars(values: readonly unknown[]): Scalar[] {
  return values.filter(
    (value) => typeof value === "string" || typeof value === "number" || typeof value === "boolean",
  );
}
