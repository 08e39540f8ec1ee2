import { kindsOf } from "../../emit/validators/alternatives.js";
import {
  type ConcreteType,
  concrete,
  type Field,
  fieldNamed,
  formsOf,
  type ListType,
  type MapType,
  type ObjectType,
  type Type,
} from "../../model/types.js";
import { isObject } from "../../runtime/values.js";
import { nameOf } from "../places.js";
import { present } from "../solver/literals.js";
import type { Focus, Step } from "../solver/problem.js";
import { changedKeys, type Difference } from "./change.js";
import { ruleDifferences } from "./rules.js";
import { limitChange, scalarDifferences } from "./scalars.js";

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
  return typeDifferences(before.items, after.items, [...steps, { kind: "item" }]);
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

  const gone = before.fields.filter(({ name }) => !fieldNamed(after, name));
  const current = after.fields.flatMap((field): Difference[] => {
    const old = fieldNamed(before, field.name);
    const place = nameOf(into(field));
    if (!old) {
      // An open object took any value under that name.
      const clashes =
        before.open && concrete(field.type).kind !== "any"
          ? [withKey(field.name, [[true]]), withKey(field.name, 0.5)]
          : [];
      const message = `The field is new, and ${field.required ? "required" : "optional"}.`;
      return [{ bump: "minor", place, message, probes: field.required ? [without(field)] : clashes }];
    }
    const message = `The field is ${field.required ? "required" : "optional"} now.`;
    return [
      ...(old.required === field.required
        ? []
        : [{ bump: "minor", place, message, probes: field.required ? [without(field)] : [] } as const]),
      ...typeDifferences(old.type, field.type, into(field)),
      ...changedKeys(old, field, ["sensitivity", "assurance"], "minor", place),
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
    ),
    ...ruleDifferences(before.rules, after.rules, steps),
  ];
}
