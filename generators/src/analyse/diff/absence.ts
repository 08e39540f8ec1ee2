import { isObject } from "@beltic/core/runtime";
import {
  allOf,
  type Field,
  hasNullItems,
  isNullable,
  type ListType,
  type MapType,
  needsKey,
} from "../../plan/index.js";
import { describeSteps } from "../places.js";
import { given, passing, present } from "../solver/literals.js";
import type { Focus, Step } from "../solver/problem.js";
import type { Difference } from "./change.js";

/** Compares the ways in which a field may have no value. `steps` lead to its object. */
export function compareAbsence(before: Field, after: Field, steps: readonly Step[]): Difference[] {
  const subject = { path: [before.name], type: before.type };
  const place = describeSteps([...steps, { kind: "field", name: before.name }]);
  const nullProbes = isNullable(before) && !isNullable(after) ? [probeNull(before, steps)] : [];
  if (needsKey(before) !== needsKey(after)) {
    const message = `The field is ${needsKey(after) ? "required" : "optional"} now.`;
    const probes = [...(needsKey(after) ? [{ steps, goal: given(subject, false) }] : []), ...nullProbes];
    return [{ bump: "minor", place, message, probes }];
  }
  if (isNullable(before) === isNullable(after)) return [];
  const message = `The field ${isNullable(after) ? "takes" : "refuses"} null now.`;
  return [{ bump: "minor", place, message, probes: nullProbes }];
}

/** Describes an object that holds `null` in a field. */
export function probeNull({ name, type }: Field, steps: readonly Step[]): Focus {
  const subject = { path: [name], type };
  return { steps, goal: allOf([given(subject), present(subject, false)]) };
}

export function compareNullItems(
  before: ListType | MapType,
  after: ListType | MapType,
  steps: readonly Step[],
): Difference[] {
  if (hasNullItems(before) === hasNullItems(after)) return [];
  const message = `Its items ${hasNullItems(after) ? "may" : "may not"} be null now.`;
  const probes = hasNullItems(after) ? [] : [probeNullItem(before, steps)];
  return [{ bump: "minor", place: describeSteps(steps), message, probes }];
}

/** Describes a list or a map that holds `null`. */
export function probeNullItem(type: ListType | MapType, steps: readonly Step[]): Focus {
  if (type.kind === "map") return { steps, edit: (map) => (isObject(map) ? { ...map, example: null } : map) };
  const condition = present({ path: [], type: type.items }, false);
  return { steps, goal: passing({ path: [], type }, { operator: "contains", condition }) };
}
