import type { JsonObject } from "@beltic/core/runtime";
import * as runtime from "@beltic/core/runtime";
import type { Credential } from "../format/plan.js";
import type { Branch, Fact, ObjectProjection, Outcome, Projection, View } from "../format/projections.js";
import type { Field } from "../format/types.js";
import { type FieldMember, listMembers, nameOutcome, sortBranches } from "../projections.js";
import { concrete, findTimeFormat, isRecursive } from "../types.js";
import { compileCheck } from "./checks.js";
import { holds, parseTime } from "./conditions.js";

/** Makes the function that gives one profile's view of a credential. */
export function compileView(
  { projection, assuredFields, maxDepth }: View,
  { assurance }: Credential,
): runtime.View {
  return (credential, now) => {
    if (maxDepth && !runtime.isShallow(credential, maxDepth)) return undefined;
    const view = projectObject(projection, credential, now);
    return view && assurance && assuredFields
      ? runtime.keepEntries(view, assurance.entries, assuredFields)
      : view;
  };
}

function project(projection: Projection, value: unknown, now: number): unknown {
  switch (projection.kind) {
    case "any":
      return value;
    case "scalar":
      return runtime.scalar(value);
    case "yearMonth":
      return runtime.yearMonth(value);
    case "list":
      return runtime.mapItems(value, (item) => project(projection.each, item, now));
    case "map":
      return runtime.mapValues(value, (item) => project(projection.each, item, now));
    case "object":
      return projectObject(projection, value, now);
    case "union":
      return isRecursive(concrete(projection.type))
        ? runtime.viewOnce(projection, value, () => projectUnion(projection.alternatives, value, now))
        : projectUnion(projection.alternatives, value, now);
  }
}

function projectObject(
  projection: ObjectProjection,
  value: unknown,
  now: number,
): Record<string, unknown> | undefined {
  if (!runtime.isObject(value)) return undefined;
  const { otherKeys } = projection;
  const entries = otherKeys ? Object.entries(runtime.pickOtherKeys(value, otherKeys.except)) : [];
  for (const member of listMembers(projection)) {
    const { exception } = member;
    const outcome = exception && holds(exception.when, value, now) ? exception.outcome : member.outcome;
    const name = nameOutcome(outcome, member);
    if (name !== undefined) entries.push([name, applyOutcome(outcome, member, value, now)]);
  }
  return runtime.compact(Object.fromEntries(entries));
}

function applyOutcome(
  outcome: Outcome,
  { name, field }: FieldMember,
  holder: JsonObject,
  now: number,
): unknown {
  const value = runtime.valueAt(holder, name);
  switch (outcome.kind) {
    case "hidden":
      return undefined;
    case "value":
      return project(outcome.projection, value, now) ?? undefined;
    case "fact":
      return stateFact(outcome.fact, field, value, holder, now);
  }
}

function stateFact(fact: Fact, field: Field, value: unknown, holder: JsonObject, now: number): unknown {
  switch (fact.kind) {
    case "exists":
      return value != null;
    case "atLeast":
      return value == null ? undefined : holds(fact.condition, holder, now);
    case "olderThan":
      return Number.isNaN(parseTime(value, findTimeFormat(field.type)))
        ? undefined
        : holds(fact.condition, holder, now);
    case "recency": {
      const windows = fact.windows.map(
        ({ name, condition }) => [name, holds(condition, holder, now)] as const,
      );
      return runtime.recency(parseTime(value, findTimeFormat(field.type)), [
        ...windows,
        [fact.otherwise, true],
      ]);
    }
  }
}

function projectUnion(branches: readonly Branch[], value: unknown, now: number): unknown {
  const { hidden, reduced, whole } = sortBranches(branches);
  const fits = ({ type }: Branch): boolean => runtime.conforms(value, compileCheck({ type }));
  if (hidden.some(fits)) return undefined;
  const views = reduced.filter(fits).map(({ projection }) => project(projection, value, now));
  if (views.length > 0) return runtime.agreed(views);
  const branch = whole.find(fits);
  return branch && project(branch.projection, value, now);
}
