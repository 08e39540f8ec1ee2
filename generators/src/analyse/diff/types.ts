import { Names } from "../../emit/names.js";
import { kindsOf } from "../../emit/validators/alternatives.js";
import {
  type ConcreteType,
  concrete,
  type Field,
  fieldNamed,
  formsOf,
  hasNullItems,
  isNullable,
  type ListType,
  type MapType,
  needsKey,
  type ObjectType,
  type Type,
} from "../../model/types.js";
import { isObject } from "../../runtime/values.js";
import { nameOf } from "../places.js";
import { equalTo, present } from "../solver/literals.js";
import type { Focus, Step } from "../solver/problem.js";
import { absenceDifferences, nullItemDifferences, withNullItem } from "./absence.js";
import { changedKeys, type Difference } from "./change.js";
import { ruleDifferences } from "./rules.js";
import { limitChange, scalarDifferences } from "./scalars.js";

const ANY: Type = { kind: "any" };

/** How the type at a place differs. The probes describe values of the old type. */
export function typeDifferences(
  writtenBefore: Type,
  writtenAfter: Type,
  steps: readonly Step[],
): Difference[] {
  const wording =
    writtenBefore.kind === "named" && writtenAfter.kind === "named"
      ? changedKeys(
          writtenBefore.definition,
          writtenAfter.definition,
          ["name", "description"],
          "patch",
          nameOf(steps),
          " of its type",
        )
      : [];
  return [...concreteDifferences(concrete(writtenBefore), concrete(writtenAfter), steps), ...wording];
}

function concreteDifferences(
  before: ConcreteType,
  after: ConcreteType,
  steps: readonly Step[],
): Difference[] {
  if (before.kind === "union" || after.kind === "union") return unionDifferences(before, after, steps);
  const retyped = (probes: Focus[]): Difference[] =>
    before.kind === after.kind
      ? []
      : [
          {
            bump: "minor",
            place: nameOf(steps),
            message: `The type changed from ${before.kind} to ${after.kind}.`,
            probes,
          },
        ];
  if (after.kind === "any") return retyped([]);
  if (before.kind === "any")
    return retyped([{ steps }, { steps, edit: () => [[true]] }, { steps, edit: () => 0.5 }]);
  if (kindsOf(before)[0] !== kindsOf(after)[0]) return retyped([{ steps }]);

  if (before.kind === "list") return after.kind === "list" ? listDifferences(before, after, steps) : [];
  if (before.kind === "object" || before.kind === "map") {
    if (before.kind === "object" && after.kind === "object") return objectDifferences(before, after, steps);
    if (before.kind === "map" && after.kind === "map") return itemDifferences(before, after, steps);
    const parts =
      before.kind === "map"
        ? [{ kind: "item" } as const]
        : before.fields.map(({ name }) => ({ kind: "field", name }) as const);
    return retyped([{ steps }, ...parts.map((step) => ({ steps: [...steps, step] }))]);
  }
  return after.kind === "object" || after.kind === "map" || after.kind === "list"
    ? []
    : [...retyped([]), ...scalarDifferences(before, after, steps)];
}

/** Each old alternative is compared with the new one that is closest to it. */
function unionDifferences(before: ConcreteType, after: ConcreteType, steps: readonly Step[]): Difference[] {
  const place = nameOf(steps);
  const forms = formsOf(after);
  const used = new Set<Type>();
  const compare = (type: Type, at: readonly Step[]): Difference[] => {
    const old = concrete(type);
    if (old.kind === "union")
      return old.alternatives.flatMap((part, index) =>
        compare(part.type, [...at, { kind: "alternative", index }]),
      );
    const cost = (differences: Difference[]): number =>
      differences.reduce((sum, { probes = [] }) => sum + 1 + probes.length * 10, 0);
    const [closest] = forms
      .filter((form) => kindsOf(form).some((kind) => kindsOf(old).includes(kind)))
      .map((form) => ({ form, differences: concreteDifferences(old, form, at) }))
      .sort((a, b) => cost(a.differences) - cost(b.differences));
    if (!closest)
      return [
        {
          bump: "minor",
          place,
          message: `The alternative of type ${old.kind} is gone.`,
          probes: [{ steps: at }],
        },
      ];
    used.add(closest.form);
    return closest.differences;
  };
  const differences = compare(before, steps);
  const added = forms.filter((form) => !used.has(form));
  return [
    ...differences,
    ...added.map(
      (form): Difference => ({
        bump: "minor",
        place,
        message: `An alternative of type ${form.kind} is new.`,
      }),
    ),
  ];
}

function itemDifferences(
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
  return [{ bump: "minor", place: nameOf(steps), message: "startsWith changed.", probes }];
}

/** How the type of the keys that an open object does not declare differs. */
function otherKeyDifferences(before: ObjectType, after: ObjectType, steps: readonly Step[]): Difference[] {
  if (!before.open || !after.open || !(before.others ?? after.others)) return [];
  const name = new Names([...before.fields, ...after.fields].map((field) => field.name)).claim("otherKey");
  return typeDifferences(before.others ?? ANY, after.others ?? ANY, [...steps, { kind: "field", name }]);
}

function listDifferences(before: ListType, after: ListType, steps: readonly Step[]): Difference[] {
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

function objectDifferences(before: ObjectType, after: ObjectType, steps: readonly Step[]): Difference[] {
  const into = ({ name }: Field): Step[] => [...steps, { kind: "field", name }];
  const without = (field: Field): Focus => ({
    steps,
    goal: present({ path: [field.name], type: field.type }, false),
  });
  const withKey = (name: string, value: unknown): Focus => ({
    steps,
    edit: (object) => (isObject(object) ? { ...object, [name]: value } : object),
  });

  // An open object took values under the name of a new field.
  const clashes = (field: Field): Focus[] => {
    const { name, type } = field;
    if (before.others)
      return typeDifferences(before.others, type, into(field)).flatMap(({ probes = [] }) => probes);
    const values = [
      ...(concrete(type).kind === "any" ? [] : [[[true]], 0.5]),
      ...(isNullable(field) ? [] : [null]),
    ];
    return before.open ? values.map((value) => withKey(name, value)) : [];
  };

  const gone = before.fields.filter(({ name }) => !fieldNamed(after, name));
  const current = after.fields.flatMap((field): Difference[] => {
    const old = fieldNamed(before, field.name);
    const place = nameOf(into(field));
    if (!old) {
      const message = `The field is new, and ${needsKey(field) ? "required" : "optional"}.`;
      return [{ bump: "minor", place, message, probes: needsKey(field) ? [without(field)] : clashes(field) }];
    }
    return [
      ...absenceDifferences(old, field, steps),
      ...typeDifferences(old.type, field.type, into(field)),
      ...changedKeys(old, field, ["sensitivity", "assurance", "thresholds"], "minor", place),
      // SD-JWTs that were issued with the field as a disclosure would be refused.
      ...changedKeys(old, field, ["always"], field.always ? "major" : "minor", place, " disclosure"),
      ...changedKeys(old, field, ["label", "description", "category", "nist"], "patch", place),
    ];
  });
  return [
    ...gone.map(
      (field): Difference => ({
        bump: "major",
        place: nameOf(into(field)),
        message: "The field is gone.",
        probes: after.open ? [] : [{ steps: into(field) }],
      }),
    ),
    ...current,
    ...limitChange(
      "open",
      before.open,
      after.open,
      steps,
      after.open ? undefined : withKey("unknownField", true),
    ).map((change) =>
      before.others && !after.open
        ? { ...change, probes: [{ steps: [...steps, { kind: "field", name: "unknownField" } as const] }] }
        : change,
    ),
    ...otherKeyDifferences(before, after, steps),
    ...ruleDifferences(before.rules, after.rules, steps),
  ];
}
