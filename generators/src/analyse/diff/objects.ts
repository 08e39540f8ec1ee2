import { isObject } from "@beltic/core/runtime";
import {
  ANY,
  concrete,
  type Field,
  findField,
  hasNullItems,
  isNullable,
  type MapType,
  needsKey,
  type ObjectType,
} from "../../plan/index.js";
import { describeSteps } from "../places.js";
import { findKeyType } from "../solver/keys.js";
import { present } from "../solver/literals.js";
import type { Focus, Step } from "../solver/problem.js";
import { compareAbsence, probeNull } from "./absence.js";
import { compareDeprecation, compareProperties, type Difference } from "./change.js";
import { compareKeyLimits, compareOtherValues, probeOtherKey } from "./keys.js";
import { compareRoles } from "./roles.js";
import { compareRules } from "./rules.js";
import { compareLimit } from "./scalars.js";
import { compareTypes } from "./types.js";

export function compareObjects(before: ObjectType, after: ObjectType, steps: readonly Step[]): Difference[] {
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
    const taken = findKeyType(before, name);
    if (!taken) return [];
    if (taken !== ANY) return compareTypes(taken, type, into(field)).flatMap(({ probes = [] }) => probes);
    const values = [
      ...(concrete(type).kind === "any" ? [] : [[[true]], 0.5]),
      ...(isNullable(field) ? [] : [null]),
    ];
    return values.map((value) => withKey(name, value));
  };

  const gone = before.fields.filter(({ name }) => !findField(after, name));
  const current = after.fields.flatMap((field): Difference[] => {
    const old = findField(before, field.name);
    const place = describeSteps(into(field));
    if (!old) {
      const message = `The field is new, and ${needsKey(field) ? "required" : "optional"}.`;
      return [{ bump: "minor", place, message, probes: needsKey(field) ? [without(field)] : clashes(field) }];
    }
    return [
      ...compareAbsence(old, field, steps),
      ...compareTypes(old.type, field.type, into(field)),
      ...compareProperties(old, field, ["sensitivity", "assurance"], "minor", place),
      // A presentation that shows a threshold which is gone would no longer count as meeting it.
      ...compareProperties(
        old,
        field,
        ["thresholds"],
        keepsThresholds(old, field) ? "minor" : "major",
        place,
      ),
      // SD-JWTs that were issued with the field as a disclosure would be refused.
      ...compareProperties(old, field, ["always"], field.always ? "major" : "minor", place, " disclosure"),
      ...compareRoles(place, old.role, field.role),
      ...compareProperties(
        old,
        field,
        ["label", "description", "category", "nist", "examples"],
        "patch",
        place,
      ),
      ...compareDeprecation(old, field, place, "The field"),
    ];
  });
  return [
    ...gone.map(
      (field): Difference => ({
        bump: "major",
        place: describeSteps(into(field)),
        message: "The field is gone.",
        probes: findKeyType(after, field.name) ? [] : [{ steps: into(field) }],
      }),
    ),
    ...current,
    ...compareLimit("open", before.open, after.open, steps, undefined).map((change) =>
      after.open ? change : { ...change, probes: probeOtherKey(before, after, steps) },
    ),
    ...compareKeyLimits(before, after, steps),
    ...compareOtherValues(before, after, steps),
    ...compareRules(before.rules, after.rules, steps),
  ];
}

function keepsThresholds(before: Field, after: Field): boolean {
  return (before.thresholds ?? []).every((bound) => after.thresholds?.includes(bound));
}

/** Describes the values of an object that a map in its place could refuse. */
export function probeAsMap(before: ObjectType, after: MapType, steps: readonly Step[]): Focus[] {
  const ofFields = before.fields.flatMap((field) => [
    ...(isNullable(field) && !hasNullItems(after) ? [probeNull(field, steps)] : []),
    ...compareTypes(field.type, after.items, [...steps, { kind: "field", name: field.name }]).flatMap(
      ({ probes = [] }) => probes,
    ),
  ]);
  return before.open ? [...ofFields, { steps }] : ofFields;
}
