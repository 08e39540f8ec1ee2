import { quoted } from "../../load/diagnostics.js";
import { leavesOf, subjectsOf } from "../../model/conditions.js";
import {
  type Member,
  type ObjectProjection,
  type Outcome,
  overrideFor,
  type Projection,
  projectCredential,
} from "../../model/projection.js";
import type { Credential } from "../../model/spec.js";
import type { FieldPath, Location, Profile, Sensitivity, Vocabulary } from "../../model/terms.js";
import { concrete, fieldNamed } from "../../model/types.js";
import type { Remark } from "./remark.js";

/** The ways in which a profile or a token would learn a value that its sensitivity keeps from it. */
export function lintLeaks(credential: Credential, vocabulary: Vocabulary): Remark[] {
  const inViews = vocabulary.profiles.flatMap((profile) =>
    leaksTo(profile, projectCredential(credential, profile, vocabulary), vocabulary),
  );
  const inClaims = Object.entries(credential.claims ?? {}).flatMap(([claim, name]) => {
    const field = fieldNamed(credential.type, name);
    if (!field || field.sensitivity === "public") return [];
    return leak(
      `${quoted(name)} is ${field.sensitivity}, but the claim ${claim} shows it in every token.`,
      field.location,
    );
  });
  // A profile that extends another repeats its leaks.
  return [
    ...inViews.filter(({ at }, index) => inViews.findIndex((other) => other.at === at) === index),
    ...inClaims,
  ];
}

function leak(message: string, at: Location): Remark {
  return { code: "disclosure-leak", severity: "error", message, at };
}

function leaksTo(profile: Profile, view: ObjectProjection, vocabulary: Vocabulary): Remark[] {
  const remarks: Remark[] = [];
  const visited = new Set<Projection>();
  const isSeen = (sensitivity: Sensitivity): boolean => profile.sees.some((seen) => seen === sensitivity);

  /** @param revealer The nearest field above whose override says `show`. */
  function visit(projection: Projection, revealer: Member | undefined): void {
    if (visited.has(projection)) return;
    visited.add(projection);
    const reveals = (part: string, sensitivity: Sensitivity | undefined, at: Location): void => {
      if (!revealer || !sensitivity || isSeen(sensitivity) || !isSeen(revealer.sensitivity)) return;
      const message = `${part} is ${sensitivity}, but ${profile.name} sees it, because ${quoted(revealer.field.name)} is shown whole. Use "keep", or give the part an override.`;
      remarks.push(leak(message, at));
    };
    const type = concrete(projection.type);
    if (projection.kind === "list" || projection.kind === "map") visit(projection.items, revealer);
    if (projection.kind === "union" && type.kind === "union") {
      for (const [index, part] of projection.alternatives.entries()) {
        if (part && revealer)
          reveals("An alternative", type.alternatives[index]?.sensitivity, revealer.field.location);
        if (part) visit(part, revealer);
      }
    }
    if (projection.kind !== "object") return;
    remarks.push(...impliedValues(projection, profile, vocabulary));
    for (const member of projection.members) {
      const { field } = member;
      const override = overrideFor(field, profile, vocabulary);
      for (const outcome of outcomesOf(member)) {
        if (outcome.kind !== "value") continue;
        if (!override) reveals(quoted(field.name), field.sensitivity, field.location);
        visit(
          outcome.projection,
          override ? (override.action.kind === "show" ? member : undefined) : revealer,
        );
      }
    }
  }
  visit(view, undefined);
  return remarks;
}

function outcomesOf({ outcome, exception }: Member): Outcome[] {
  return exception ? [outcome, exception.outcome] : [outcome];
}

/** Hidden values that shown ones give away: by being equal to them or their start, or by changing how they are shown. */
function impliedValues(object: ObjectProjection, profile: Profile, vocabulary: Vocabulary): Remark[] {
  const type = concrete(object.type);
  const isShown = (path: FieldPath): boolean => shows(object, path);
  const byRules = (type.kind === "object" ? type.rules : []).flatMap(({ id, demands, location }) =>
    leavesOf(demands).flatMap((leaf) => {
      if (leaf.kind !== "value" || leaf.negated) return [];
      if (leaf.test.operator === "prefixedBy" && isShown(leaf.path) && !isShown(leaf.test.other.path)) {
        return leak(
          `${profile.name} may not see ${quoted(leaf.test.other.path.join("."))}, but sees a field that the rule ${quoted(id)} makes start with it.`,
          location,
        );
      }
      if (leaf.test.operator !== "sameAs") return [];
      const [hidden, alsoHidden] = [leaf.path, leaf.test.other.path].filter((path) => !isShown(path));
      if (!hidden || alsoHidden) return [];
      return leak(
        `${profile.name} may not see ${quoted(hidden.join("."))}, but sees a field that the rule ${quoted(id)} makes equal to it.`,
        location,
      );
    }),
  );
  const byConditions = object.members.flatMap(({ field, exception }) => {
    const hidden =
      exception && subjectsOf(exception.when).find(({ path }) => path[0] !== field.name && !isShown(path));
    const at = overrideFor(field, profile, vocabulary)?.location;
    if (!hidden || !at) return [];
    return leak(
      `${profile.name} may not see ${quoted(hidden.path.join("."))}, but can tell it from how ${quoted(field.name)} is shown.`,
      at,
    );
  });
  return [...byRules, ...byConditions];
}

function shows(projection: Projection | undefined, [key, ...rest]: FieldPath): boolean {
  if (!projection || key === undefined) return projection !== undefined && projection.kind !== "yearMonth";
  if (projection.kind === "union") return projection.alternatives.some((part) => shows(part, [key, ...rest]));
  if (projection.kind === "map") return shows(projection.items, rest);
  const member =
    projection.kind === "object" ? projection.members.find(({ field }) => field.name === key) : undefined;
  return (
    member !== undefined &&
    outcomesOf(member).some((outcome) => outcome.kind === "value" && shows(outcome.projection, rest))
  );
}
