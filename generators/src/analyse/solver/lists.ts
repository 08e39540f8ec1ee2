import { isObject } from "@beltic/core/runtime";
import { anyOf, type Condition, hasNullItems, holds, type ListType, negate } from "../../plan/index.js";
import { equalTo, type Literal } from "./literals.js";
import { found, IMPOSSIBLE, type Outcome, UNDECIDED } from "./outcome.js";
import { type Focus, narrowed, type Problem, type Search } from "./problem.js";

const MOST_ITEMS = 2000;

/** A list that has these facts: an item for each "some item", all of them passing each "every item". */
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
  if (maxItems < Math.max(minItems, Math.min(wanted.length, 1))) return IMPOSSIBLE;
  if (minItems > MOST_ITEMS) return UNDECIDED;

  const items: unknown[] = [];
  const itemHint = Array.isArray(hint) ? hint[0] : undefined;
  const add = (goals: readonly Condition[], itemFocus?: Focus): Outcome => {
    const all = [...always, ...goals];
    const value = search.solve({ type: type.items, goals: all, hint: itemHint, focus: itemFocus });
    const mayBeNull = hasNullItems(type) && !itemFocus && all.every((goal) => holds(goal, null, now));
    const outcome = value.kind !== "found" && mayBeNull ? found(null) : value;
    if (outcome.kind === "found") items.push(outcome.value);
    return outcome;
  };
  for (const values of wanted.length + minItems > 0 ? (type.startsWith ?? []).slice(0, maxItems) : []) {
    const outcome = add([equalTo({ path: [], type: type.items }, values)]);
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
  while (items.length < minItems) {
    const isFirst = items.length === 0;
    const outcome = add(type.unique && !isFirst ? [unlike(items, type)] : []);
    if (outcome.kind !== "found") return isFirst ? outcome : UNDECIDED;
  }
  return items.length > maxItems ? UNDECIDED : found(items);
}

/** A condition that makes an item differ from these: in itself, or in one scalar field. */
function unlike(items: readonly unknown[], { items: type }: ListType): Condition {
  const scalars = (values: readonly unknown[]) =>
    values.filter(
      (value) => typeof value === "string" || typeof value === "number" || typeof value === "boolean",
    );
  const [first] = items;
  if (!isObject(first)) return equalTo({ path: [], type }, scalars(items), true);
  const keys = Object.keys(first).filter((key) => typeof first[key] !== "object");
  return anyOf(
    keys.map((key) =>
      equalTo(
        { path: [key], type },
        scalars(items.map((item) => (isObject(item) ? item[key] : undefined))),
        true,
      ),
    ),
  );
}
