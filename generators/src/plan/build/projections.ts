import type { Test } from "../../model/conditions.js";
import { takesEntry } from "../../model/places.js";
import type * as spec from "../../model/spec.js";
import { PAST_EVERY_WINDOW } from "../../model/spec.js";
import type { Profile, Sensitivity, Vocabulary } from "../../model/terms.js";
import { concrete, type Field, type Type } from "../../model/types.js";
import type { Condition } from "../format/conditions.js";
import type { Fact, Member, ObjectProjection, Outcome, Projection, View } from "../format/projections.js";
import { listPlaces } from "../places.js";
import { listOutcomes } from "../projections.js";
import { planCondition } from "./conditions.js";
import { findViewDepth } from "./depth.js";
import type { Draft, Shapes } from "./shapes.js";

const HIDDEN: Outcome = { kind: "hidden" };

/** How a value's parts are judged when they carry no sensitivity of their own. */
interface Context {
  readonly inherited: Sensitivity;
  /** Set below `show` and `keep`, which reveal all but `internal` parts and those with an override. */
  readonly revealed: boolean;
}

/** Decides what each profile sees of a credential. */
export function planViews(credential: spec.Credential, vocabulary: Vocabulary, shapes: Shapes): View[] {
  const maxDepth = findViewDepth(shapes.planType(credential.type));
  return vocabulary.profiles.map((profile) => {
    const projection = projectCredential(credential, profile, vocabulary, shapes);
    const isFiltered = credential.assurance && !projection.whole;
    return {
      profile: profile.name,
      projection,
      assuredFields: isFiltered ? listAssuredFields(projection, profile) : undefined,
      maxDepth,
    };
  });
}

/** A type has one projection for each profile and context, however often it is used. */
function projectCredential(
  credential: spec.Credential,
  profile: Profile,
  vocabulary: Vocabulary,
  shapes: Shapes,
): ObjectProjection {
  const known = new Map<object, Map<string, Projection>>();
  const sees = ({ inherited, revealed }: Context): boolean =>
    inherited !== "internal" && (revealed || profile.sees.includes(inherited));

  function project(type: Type, context: Context): Projection {
    const identity = shapes.planType(type);
    const byContext = known.get(identity) ?? new Map<string, Projection>();
    const key = `${context.inherited} ${context.revealed}`;
    const started = byContext.get(key);
    if (started) return started;
    // It is known before its content is, so that it can contain itself. It is whole until a part proves not to be.
    const draft: Projection = { kind: "any", type: identity, whole: true };
    known.set(identity, byContext.set(key, draft));
    return Object.assign(draft, projectAnew(type, context));
  }

  function projectAnew(written: Type, context: Context): Projection {
    const [type, resolved] = [shapes.planType(written), concrete(written)];
    switch (resolved.kind) {
      case "object":
        return projectObject(
          written,
          resolved.fields.map((field) => projectField(field, context)),
          resolved.open,
        );
      case "list":
      case "map": {
        const each = project(resolved.items, context);
        return { kind: resolved.kind, type, whole: each.whole, each };
      }
      case "union": {
        const alternatives = resolved.alternatives.map((alternative) => {
          const inner = { ...context, inherited: alternative.sensitivity ?? context.inherited };
          const projection = sees(inner) ? project(alternative.type, inner) : undefined;
          return { type: shapes.planType(alternative.type), projection };
        });
        return {
          kind: "union",
          type,
          whole: alternatives.every(({ projection }) => projection?.whole),
          alternatives,
        };
      }
      case "any":
        return { kind: "any", type, whole: true };
      case "string":
      case "number":
      case "boolean":
      case "enum":
        return { kind: "scalar", type, whole: true };
    }
  }

  function projectObject(type: Type, members: readonly Member[], showsOthers: boolean): ObjectProjection {
    const whole = members.every(({ outcome, exception }) => !exception && isWhole(outcome));
    // An undeclared key must not pass for a fact.
    const facts = members
      .flatMap(listOutcomes)
      .flatMap((each) => (each.kind === "fact" ? each.fact.name : []));
    const otherKeys = showsOthers ? { except: [...members.map(({ name }) => name), ...facts] } : undefined;
    return { kind: "object", type: shapes.planType(type), whole, members, otherKeys };
  }

  function projectField(field: Field, outer: Context): Member {
    const { name } = field;
    const sensitivity = field.sensitivity ?? outer.inherited;
    const context = { ...outer, inherited: sensitivity };
    const usual: Outcome = sees(context)
      ? { kind: "value", projection: project(field.type, context) }
      : HIDDEN;
    const written = sensitivity === "internal" ? undefined : findOverride(field, profile, vocabulary);
    if (!written) return { name, sensitivity, outcome: usual };
    const outcome = apply(written.action, field, context);
    const override = { action: written.action.kind, location: written.location };
    if (!written.when) return { name, sensitivity, outcome, override };
    return {
      name,
      sensitivity,
      outcome: usual,
      exception: { when: planCondition(written.when, shapes), outcome },
      override,
    };
  }

  function apply(action: spec.DisclosureAction, field: Field, context: Context): Outcome {
    const { type } = field;
    const revealed = { ...context, revealed: true };
    switch (action.kind) {
      case "hide":
        return HIDDEN;
      case "show":
        return { kind: "value", projection: project(type, revealed) };
      case "yearMonth":
        return {
          kind: "value",
          projection: { kind: "yearMonth", type: shapes.planType(type), whole: false },
        };
      case "fact":
        return { kind: "fact", fact: planFact(action.fact, field, shapes) };
      case "keep":
        return { kind: "value", projection: keep(type, action.parts, revealed) };
    }
  }

  function keep(type: Type, parts: readonly Field[], context: Context): Projection {
    const resolved = concrete(type);
    if (resolved.kind === "list" || resolved.kind === "map") {
      const each = keep(resolved.items, parts, context);
      return { kind: resolved.kind, type: shapes.planType(type), whole: each.whole, each };
    }
    const members = (resolved.kind === "object" ? resolved.fields : []).map((field) =>
      parts.includes(field)
        ? projectField(field, context)
        : { name: field.name, sensitivity: field.sensitivity ?? context.inherited, outcome: HIDDEN },
    );
    return { ...projectObject(type, members, false), whole: false };
  }

  const { fields, open } = credential.type;
  // Nothing says how sensitive an undeclared top-level key is, so it counts as restricted.
  const showsOthers = open && profile.sees.includes("restricted");
  const members = fields.map((field) => projectField(field, { inherited: "public", revealed: false }));
  const projection = projectObject(credential.type, members, showsOthers);
  settleWholeness(projection);
  return { ...projection, whole: projection.whole && showsOthers === open };
}

/** Takes `whole` from each projection that leads to one without it, which a cycle can hide at first. */
function settleWholeness(root: Projection): void {
  const holders = new Map<Projection, Draft<Projection>[]>([[root, []]]);
  for (const holder of holders.keys()) {
    for (const part of listParts(holder)) holders.set(part, [...(holders.get(part) ?? []), holder]);
  }
  const reduced = new Set([...holders.keys()].filter(({ whole }) => !whole));
  for (const part of reduced) {
    for (const holder of holders.get(part) ?? []) {
      holder.whole = false;
      reduced.add(holder);
    }
  }
}

function listParts(projection: Projection): Projection[] {
  if (projection.kind === "union")
    return projection.alternatives.flatMap((branch) => branch.projection ?? []);
  if (projection.kind !== "object") return "each" in projection ? [projection.each] : [];
  return projection.members
    .flatMap(listOutcomes)
    .flatMap((each) => (each.kind === "value" ? each.projection : []));
}

function planFact(fact: spec.Fact, { name, type }: Field, shapes: Shapes): Fact {
  const planValueTest = (test: Test): Condition =>
    planCondition({ kind: "value", path: [name], type, test, negated: false, ifAbsent: false }, shapes);
  switch (fact.kind) {
    case "exists":
      return fact;
    case "atLeast":
      return { ...fact, condition: planCondition(fact.condition, shapes) };
    case "olderThan":
      return {
        ...fact,
        condition: planValueTest({ operator: "time", relation: "notAfter", anchor: "now", minus: fact.age }),
      };
    case "recency": {
      const windows = fact.windows.map((window) => ({
        ...window,
        condition: planValueTest({ operator: "within", duration: window.within }),
      }));
      return { ...fact, windows, otherwise: PAST_EVERY_WINDOW };
    }
  }
}

function isWhole(outcome: Outcome): boolean {
  return outcome.kind === "value" && outcome.projection.whole;
}

/** Finds the field's override for this profile, or for the nearest profile that it extends. */
function findOverride(field: Field, profile: Profile, vocabulary: Vocabulary): spec.Override | undefined {
  const parent = vocabulary.profiles.find(({ name }) => name === profile.extends);
  return field.disclose.get(profile.name) ?? (parent && findOverride(field, parent, vocabulary));
}

/** An assurance entry names who checked a value, so it goes with a field that is visible in its own right, never with a remnant. */
function listAssuredFields(view: ObjectProjection, profile: Profile): string[] {
  const isVisible = (holder: Projection, [key, ...rest]: readonly string[]): boolean => {
    const member = holder.kind === "object" && holder.members.find(({ name }) => name === key);
    if (!member) return false;
    const shown = listOutcomes(member).filter(({ kind }) => kind !== "hidden");
    const isSeen = profile.sees.some((seen) => seen === member.sensitivity);
    return (
      shown.length > 0 &&
      shown.every(
        (outcome) =>
          outcome.kind === "value" &&
          (rest.length > 0 ? isVisible(outcome.projection, rest) : isWhole(outcome) || isSeen),
      )
    );
  };
  return listPlaces(view.type)
    .filter((place) => takesEntry(place) && isVisible(view, place.path))
    .map(({ name }) => name);
}
