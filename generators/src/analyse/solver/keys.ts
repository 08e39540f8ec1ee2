import {
  ANY,
  type Condition,
  findField,
  isNullable,
  type MapType,
  needsKey,
  type ObjectType,
  type Type,
} from "../../plan/index.js";
import { equalTo, passing } from "./literals.js";
import { isAccepted } from "./matching.js";
import { found, IMPOSSIBLE, type Outcome, UNDECIDED } from "./outcome.js";
import type { Search } from "./problem.js";

type Keyed = ObjectType | MapType;

const MOST_KEYS = 200;

export const TEXT: Type = { kind: "string", checks: [{ check: "text" }] };

/** Finds the type of the value at a key. There is none if the object or map cannot have that key. */
export function findKeyType(type: Keyed, key: string): Type | undefined {
  const field = type.kind === "object" ? findField(type, key) : undefined;
  if (field) return field.type;
  // Text has no rules, so the clock plays no part.
  if (type.keys && !isAccepted(key, type.keys.type, 0)) return undefined;
  if (type.kind === "map") return type.items;
  const matched = type.patternKeys?.find(({ pattern }) => new RegExp(pattern, "u").test(key));
  return matched?.type ?? type.others ?? (type.open ? ANY : undefined);
}

/** Makes the condition that a key matches a pattern, or that it does not. */
export function matchKey(pattern: string, isWanted: boolean): Condition {
  return passing({ path: [], type: TEXT }, { operator: "matches", pattern }, !isWanted);
}

/** Finds a key that a type allows without declaring it, and that is not taken: `hint` if it will do. */
export function inventKey(
  type: Keyed,
  taken: readonly string[],
  hint: string,
  solve: Search["solve"],
  goals: readonly Condition[] = [],
): Outcome<string> {
  if (type.kind === "object" && !type.open) return IMPOSSIBLE;
  const keys = type.keys?.type ?? TEXT;
  const declared = type.kind === "object" ? type.fields.map(({ name }) => name) : [];
  const isNew = equalTo({ path: [], type: keys }, [...declared, ...taken], true);
  const outcome = solve({ type: keys, goals: [isNew, ...goals], hint });
  return outcome.kind === "found" ? found(String(outcome.value)) : outcome;
}

/** Says whether a type's fields leave any count of keys within its limits. */
export function hasKeyCount(type: Keyed): boolean {
  const { minKeys = 0, maxKeys = Infinity } = type;
  if (type.kind === "map") return minKeys <= maxKeys;
  const most = Math.min(maxKeys, type.open ? Infinity : type.fields.length);
  return Math.max(minKeys, type.fields.filter(needsKey).length) <= most;
}

/** Adds keys to a value, or takes some away, until their count is within its type's limits. `fixed` keys stay as they are. */
export function fitKeyCount(
  type: Keyed,
  value: Readonly<Record<string, unknown>>,
  fixed: readonly string[],
  search: Search,
): Outcome {
  const { minKeys = 0, maxKeys = Infinity } = type;
  if (minKeys === 0 && maxKeys === Infinity) return found(value);
  if (minKeys > MOST_KEYS) return UNDECIDED;
  const fields = type.kind === "object" ? type.fields : [];
  const kept = new Set([...fixed, ...fields.filter(needsKey).map(({ name }) => name)]);
  const entries = new Map(Object.entries(value));
  for (const key of entries.keys()) if (entries.size > maxKeys && !kept.has(key)) entries.delete(key);

  const add = (key: string): boolean => {
    const outcome = search.solve({ type: findKeyType(type, key) ?? ANY, goals: [] });
    if (outcome.kind === "found") entries.set(key, outcome.value);
    return outcome.kind === "found";
  };
  for (const field of fields) {
    if (entries.size >= minKeys || entries.has(field.name) || kept.has(field.name)) continue;
    // A `null` counts as a key, and rules take it for absent.
    if (isNullable(field)) entries.set(field.name, null);
    else add(field.name);
  }
  while (entries.size < minKeys) {
    const key = inventKey(type, [...entries.keys(), ...kept], `example${entries.size + 1}`, search.solve);
    if (key.kind !== "found" || !add(key.value)) return UNDECIDED;
  }
  return entries.size > maxKeys ? UNDECIDED : found(Object.fromEntries(entries));
}
