import { quoted } from "../../load/diagnostics.js";
import {
  type Credential,
  concrete,
  type FieldMember,
  type FieldPath,
  type Leaf,
  type Location,
  listLeaves,
  listMembers,
  listOutcomes,
  listPlaces,
  listSubjects,
  type ObjectProjection,
  type Profile,
  type Projection,
  type Sensitivity,
  type Vocabulary,
} from "../../plan/index.js";
import type { Remark } from "./remark.js";

/** Reports the ways in which a profile or a token would learn a value that its sensitivity keeps from it. */
export function lintLeaks(credential: Credential, vocabulary: Vocabulary): Remark[] {
  const inViews = credential.views.flatMap(({ profile, projection }) =>
    vocabulary.profiles.filter(({ name }) => name === profile).flatMap((each) => leaksTo(each, projection)),
  );
  const inClaims = Object.entries(credential.claims ?? {}).flatMap(([claim, name]) => {
    const place = listPlaces(credential.type).find((each) => each.name === name);
    if (!place || place.sensitivity === "public") return [];
    return leak(
      `${quoted(name)} is ${place.sensitivity}, but the claim ${claim} shows it in every token.`,
      place.field.location,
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

function leaksTo(profile: Profile, view: ObjectProjection): Remark[] {
  const remarks: Remark[] = [];
  // A type that contains itself is met again below a field that is shown whole.
  const visited = { plain: new Set<Projection>(), revealed: new Set<Projection>() };
  const isSeen = (sensitivity: Sensitivity): boolean => profile.sees.some((seen) => seen === sensitivity);

  /** @param revealer The nearest field above whose override says `show`. */
  function visit(projection: Projection, revealer: FieldMember | undefined): void {
    const seen = revealer && isSeen(revealer.sensitivity) ? visited.revealed : visited.plain;
    if (seen.has(projection)) return;
    seen.add(projection);
    const reveals = (part: string, sensitivity: Sensitivity | undefined, at: Location): void => {
      if (!revealer || !sensitivity || isSeen(sensitivity) || !isSeen(revealer.sensitivity)) return;
      const message = `${part} is ${sensitivity}, but ${profile.name} sees it, because ${quoted(revealer.field.name)} is shown whole. Use "keep", or give the part an override.`;
      remarks.push(leak(message, at));
    };
    const type = concrete(projection.type);
    if (projection.kind === "list" || projection.kind === "map") visit(projection.each, revealer);
    if (projection.kind === "union" && type.kind === "union") {
      for (const [index, { projection: part }] of projection.alternatives.entries()) {
        if (part && revealer)
          reveals("An alternative", type.alternatives[index]?.sensitivity, revealer.field.location);
        if (part) visit(part, revealer);
      }
    }
    if (projection.kind !== "object") return;
    remarks.push(...impliedValues(projection, profile));
    for (const member of listMembers(projection)) {
      const { field, override } = member;
      for (const outcome of listOutcomes(member)) {
        if (outcome.kind !== "value") continue;
        if (!override) reveals(quoted(field.name), field.sensitivity, field.location);
        visit(outcome.projection, override ? (override.action === "show" ? member : undefined) : revealer);
      }
    }
  }
  visit(view, undefined);
  return remarks;
}

/** Reports hidden values that shown ones give away: by being equal to them or their start, or by changing how they are shown. */
function impliedValues(object: ObjectProjection, profile: Profile): Remark[] {
  const type = concrete(object.type);
  const isShown = (path: FieldPath): boolean => shows(object, path);
  const byRules = (type.kind === "object" ? type.rules : []).flatMap(({ id, demands, location }) =>
    listLeaves(demands).flatMap((leaf) => {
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
  const byConditions = object.members.flatMap(({ name, exception, override }) => {
    const hidden = (exception ? listLeaves(exception.when) : [])
      .filter((leaf) => !isShownAge(leaf, object))
      .flatMap(listSubjects)
      .find(({ path }) => path[0] !== name && !isShown(path));
    const at = override?.location;
    if (!hidden || !at) return [];
    return leak(
      `${profile.name} may not see ${quoted(hidden.path.join("."))}, but can tell it from how ${quoted(name)} is shown.`,
      at,
    );
  });
  return [...byRules, ...byConditions];
}

/** Says whether a test asks only what an `olderThan` fact tells the same profile anyway. */
function isShownAge(leaf: Leaf, { members }: ObjectProjection): boolean {
  const describe = (each: Leaf): string => {
    if (each.kind !== "value" || each.test.operator !== "time") return "";
    const { relation, anchor, shift } = each.test;
    const isInclusive = relation === "notAfter" || relation === "after";
    return JSON.stringify([each.path, isInclusive, anchor === "now", shift?.direction, shift?.text]);
  };
  return members.some(
    ({ outcome, exception }) =>
      !exception &&
      outcome.kind === "fact" &&
      outcome.fact.kind === "olderThan" &&
      listLeaves(outcome.fact.condition).some(
        (each) => describe(each) !== "" && describe(each) === describe(leaf),
      ),
  );
}

function shows(projection: Projection | undefined, [key, ...rest]: FieldPath): boolean {
  if (!projection || key === undefined) return projection !== undefined && projection.kind !== "yearMonth";
  if (projection.kind === "union")
    return projection.alternatives.some((part) => shows(part.projection, [key, ...rest]));
  if (projection.kind === "map") return shows(projection.each, rest);
  const member =
    projection.kind === "object" ? projection.members.find(({ name }) => name === key) : undefined;
  return (
    member !== undefined &&
    listOutcomes(member).some((outcome) => outcome.kind === "value" && shows(outcome.projection, rest))
  );
}
