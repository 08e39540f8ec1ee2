import { isObject, type JsonObject, valueAt } from "@beltic/core/runtime";
import {
  ANY,
  findField,
  hasNullItems,
  holds,
  isNullable,
  listSubjects,
  type MapType,
  needsKey,
  type ObjectType,
  type Type,
} from "../../plan/index.js";
import { findKeyType, fitKeyCount, inventKey } from "./keys.js";
import { isRelation, type Literal, present } from "./literals.js";
import { type Failure, found, IMPOSSIBLE, type Outcome, UNDECIDED } from "./outcome.js";
import { type Focus, narrowed, type Problem, type Search } from "./problem.js";
import { listRelatedLiterals, pinRelations } from "./relations.js";

/** A value, or a failure with the literals that are to blame for it. */
export type Realisation =
  { readonly kind: "found"; readonly value: unknown } | (Failure & { readonly blame?: readonly Literal[] });

/** Finds the smallest value of an object or a map, or its hint. Each later one differs from it only where it must. */
export function findStartingValue(
  type: ObjectType | MapType,
  { hint }: Problem,
  search: Search,
): Outcome<JsonObject> {
  if (isObject(hint) || type.kind === "map") return found(isObject(hint) ? hint : {});
  const entries: [string, unknown][] = [];
  for (const field of type.fields.filter(needsKey)) {
    const outcome = search.solve({ type: field.type, goals: [] });
    if (outcome.kind !== "found" && field.required) return outcome;
    entries.push([field.name, outcome.kind === "found" ? outcome.value : null]);
  }
  return found(Object.fromEntries(entries));
}

/** Finds an object or a map that has these facts. */
export function solveObject(
  type: ObjectType | MapType,
  literals: readonly Literal[],
  start: JsonObject,
  focus: Focus | undefined,
  search: Search,
): Realisation {
  const related = listRelatedLiterals(literals);
  const pinned = related.length > 0 ? pinRelations(related, start, search) : found([]);
  if (pinned.kind !== "found") return { ...pinned, blame: related };

  const byKey = new Map<string, { facts: Literal[]; pins: Literal[]; sources: Literal[] }>();
  const at = (key: string) => {
    const entry = byKey.get(key) ?? { facts: [], pins: [], sources: [] };
    byKey.set(key, entry);
    return entry;
  };
  const own = literals.filter(({ path }) => path.length === 0);
  for (const literal of literals.filter(({ path }) => path.length > 0)) {
    for (const fact of isRelation(literal)
      ? listSubjects(literal).map((subject) => present(subject))
      : [literal]) {
      const { facts, sources } = at(fact.path[0] ?? "");
      facts.push(fact);
      sources.push(literal);
    }
  }
  for (const pin of pinned.value) at(pin.path[0] ?? "").pins.push(pin);

  const allowed = own.flatMap((literal) =>
    literal.kind === "value" && literal.test.operator === "keys"
      ? [{ ...literal.test, negated: literal.negated }]
      : [],
  );
  const isAllowed = (key: string): boolean =>
    allowed.every(({ keys, negated }) => negated || keys.includes(key));
  const listFreeKeys = (usual: string): string[] => {
    const listed = allowed.flatMap(({ keys }) => keys);
    const invented = inventKey(type, [...listed, ...byKey.keys()], usual, search.solve);
    return [...listed, ...(invented.kind === "found" ? [invented.value] : [])].filter(
      (key) => isAllowed(key) && findKeyType(type, key),
    );
  };
  const [step] = focus?.steps ?? [];
  const focusKey =
    step?.kind === "field" ? step.name : step && listFreeKeys("example").find((key) => !byKey.has(key));
  if (focus && focusKey === undefined) return UNDECIDED;
  if (focusKey !== undefined) at(focusKey).facts.push(present({ path: [focusKey], type: ANY }));
  for (const { keys } of allowed.filter(({ negated }) => negated)) {
    const stranger = [...listFreeKeys("unknownField"), ...byKey.keys()].find(
      (key) => !keys.includes(key) && isAllowed(key),
    );
    // The search for a key of a type may have given up.
    if (stranger === undefined) return type.keys ? UNDECIDED : { ...IMPOSSIBLE, blame: own };
    at(stranger).facts.push(present({ path: [stranger], type: ANY }));
  }

  const value: Record<string, unknown> = { ...start };
  for (const key of allowed.length > 0 ? Object.keys(value) : []) if (!isAllowed(key)) delete value[key];
  for (const [key, { facts, pins, sources }] of byKey) {
    // Most facts hold on the starting value already.
    const isSettled = key !== focusKey && pins.length === 0 && valueAt(value, key) !== undefined;
    if (isSettled && facts.every((fact) => holds(fact, start, search.now))) continue;
    const field = type.kind === "object" ? findField(type, key) : undefined;
    const part = isAllowed(key) ? findKeyType(type, key) : undefined;
    const slot = {
      type: part,
      needed: field !== undefined && needsKey(field),
      nullable: field
        ? isNullable(field)
        : hasNullItems(type.kind === "map" ? type : { kind: "map", items: part ?? ANY, checks: [] }),
      hint: valueAt(start, key),
      focus: key === focusKey && focus ? narrowed(focus) : undefined,
    };
    const outcome = solveSlot(slot, [...facts, ...pins], search);
    if (outcome.kind !== "found") {
      // A pin is one choice among many, so failing with it proves nothing.
      const failure =
        pins.length > 0 && solveSlot(slot, facts, search).kind !== "impossible" ? UNDECIDED : outcome;
      return { ...failure, blame: [...sources, ...own, ...(pins.length > 0 ? related : [])] };
    }
    if (outcome.value === undefined) delete value[key];
    else value[key] = outcome.value;
  }
  const meetsOwn = (candidate: unknown): boolean =>
    own.every((literal) => holds(literal, candidate, search.now));
  if (!meetsOwn(value)) return { ...IMPOSSIBLE, blame: own };
  const counted = fitKeyCount(type, value, [...byKey.keys()], search);
  return counted.kind === "found" && !meetsOwn(counted.value) ? UNDECIDED : counted;
}

/** A key of an object. It has no type when the object cannot have that key. */
interface Slot {
  readonly type: Type | undefined;
  readonly needed: boolean;
  readonly nullable: boolean;
  readonly hint: unknown;
  readonly focus: Focus | undefined;
}

/** Finds the value at one key, which is `undefined` when it is best left out. The facts' paths start with that key. */
function solveSlot(
  { type, needed, nullable, hint, focus }: Slot,
  facts: readonly Literal[],
  search: Search,
): Outcome {
  const goals = facts.map((fact) => ({ ...fact, path: fact.path.slice(1) }));
  const holdOn = (value: unknown): boolean => goals.every((goal) => holds(goal, value, search.now));
  if (type && !focus && hint !== undefined && holdOn(hint)) return found(hint);
  if (!needed && holdOn(undefined)) return found(undefined);
  const mustBeAbsent = goals.some(
    (goal) => goal.kind === "presence" && !goal.present && goal.path.length === 0,
  );
  const outcome = !type || mustBeAbsent ? IMPOSSIBLE : search.solve({ type, goals, hint, focus });
  return outcome.kind !== "found" && type && nullable && holdOn(null) ? found(null) : outcome;
}
