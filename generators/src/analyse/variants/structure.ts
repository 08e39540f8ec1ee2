import { isObject } from "@beltic/core/runtime";
import { type ConcreteType, concrete, type ObjectType, type Type } from "../../plan/index.js";
import {
  DEEPEST,
  findMatch,
  findOtherKey,
  findSample,
  listDepths,
  listFirstItems,
  nameStranger,
} from "./samples.js";
import { listValues } from "./values.js";
import { applyPatch, type Group, type IsNew, type Path, readAt, type Variant } from "./variant.js";

type Patch = NonNullable<Group["patch"]>;

const MISSING: Variant = { about: "missing" };
const NULL: Variant = { about: "null", value: null };

/** Lists, for each place in a credential, the values that try its type. A shared type is entered where it is first met. */
export function varyStructure(root: ObjectType, base: unknown, isNew: IsNew): Group[] {
  const groups: Group[] = [];
  const entered = new Set<Type>();
  const add = (patch: Patch, path: Path, variants: readonly Variant[]): void => {
    groups.push({ from: base, patch, path, variants });
  };

  const visit = (written: Type, patch: Patch, path: Path, absences: readonly Variant[]): void => {
    const type = concrete(written);
    const present = readAt(applyPatch({ from: base, patch }), path);
    const sample = present == null ? findSample(type) : undefined;
    const usual = sample === undefined ? [] : [{ about: "a usual value", value: sample }];
    const changing = absences.filter(({ value }) => value !== present);
    add(patch, path, [...usual, ...changing, ...listValues(type, isNew)]);
    if (entered.has(type) || path.length >= DEEPEST) return;
    entered.add(type);
    enter(type, patch, path, present);
  };

  const enter = (type: ConcreteType, patch: Patch, path: Path, present: unknown): void => {
    const holding = (value: unknown): Patch => [
      ...patch.filter((step) => step.path !== path),
      { path, value },
    ];
    switch (type.kind) {
      case "object": {
        const inside = isObject(present) ? patch : holding(findSample(type) ?? {});
        for (const field of type.fields) visit(field.type, inside, [...path, field.name], [MISSING, NULL]);
        const stranger = [...path, findOtherKey(type)];
        if (type.others) visit(type.others, inside, stranger, [NULL]);
        else add(inside, stranger, [{ about: "an unknown key", value: "a" }, NULL]);
        for (const { pattern, type: part } of type.patternKeys ?? []) {
          const key = findMatch(pattern);
          if (key !== undefined) visit(part, inside, [...path, key], [NULL]);
        }
        for (const check of type.checks)
          if (check.check === "depth") add(inside, stranger, listDepths(check.limit));
        // A pointer escapes the first two signs, and the objects of some languages have the other keys from birth.
        for (const key of isNew("keys", type.open) ? ["a/b~c", "", "__proto__", "toString"] : [])
          add(inside, [...path, nameStranger(type.fields, key)], [{ about: "an unusual key", value: true }]);
        return;
      }
      case "list": {
        const first = listFirstItems(type);
        const isUsable = Array.isArray(present) && present.length >= first.length;
        visit(type.items, isUsable ? patch : holding(first), [...path, first.length], [NULL]);
        return;
      }
      case "map":
        visit(
          type.items,
          isObject(present) ? patch : holding({}),
          [...path, findOtherKey(type, "a/b~c")],
          [NULL],
        );
        return;
      case "union":
        // The value that is there may be of another alternative.
        for (const alternative of type.alternatives)
          visit(alternative.type, present == null ? patch : holding(null), path, []);
        return;
      case "string":
      case "number":
      case "boolean":
      case "enum":
      case "any":
        return;
      default:
        void (type satisfies never);
    }
  };

  visit(root, [], [], [NULL]);
  return groups;
}
