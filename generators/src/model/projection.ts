import type { Condition } from "./conditions.js";
import type { Credential, DisclosureAction, Fact, Override } from "./spec.js";
import type { Profile, Sensitivity, Vocabulary } from "./terms.js";
import { concrete, type Field, type Type } from "./types.js";

/**
 * What one profile sees of a value of `type`. A projection is `whole` when nothing inside is hidden or
 * reduced, so that the view has the type itself. A type has one projection per profile and context.
 */
export type Projection = { readonly type: Type; readonly whole: boolean } & (
  | { readonly kind: "scalar" }
  | { readonly kind: "any" }
  | { readonly kind: "yearMonth" }
  | ObjectParts
  | { readonly kind: "list" | "map"; readonly items: Projection }
  /** One entry per alternative; `undefined` hides the whole value when it takes that alternative. */
  | { readonly kind: "union"; readonly alternatives: readonly (Projection | undefined)[] }
);

interface ObjectParts {
  readonly kind: "object";
  /** One per field, hidden ones included. */
  readonly members: readonly Member[];
  /** Whether the keys that an open object does not declare are shown. */
  readonly others: boolean;
}

export type ObjectProjection = Projection & ObjectParts;

export interface Member {
  readonly field: Field;
  /** The field's own sensitivity, or the one that it inherits. */
  readonly sensitivity: Sensitivity;
  readonly outcome: Outcome;
  /** Takes the place of `outcome` when its condition holds on the object that has the field. */
  readonly exception?: { readonly when: Condition; readonly outcome: Outcome };
}

export type Outcome =
  | { readonly kind: "hidden" }
  | { readonly kind: "value"; readonly projection: Projection }
  | { readonly kind: "fact"; readonly fact: Fact };

const HIDDEN: Outcome = { kind: "hidden" };

/** How a value's parts are judged when they carry no sensitivity of their own. */
interface Context {
  readonly inherited: Sensitivity;
  /** Set below `show` and `keep`, which reveal all but `internal` parts and those with an override. */
  readonly revealed: boolean;
}

/** What a profile sees of a credential. */
export function projectCredential(
  credential: Credential,
  profile: Profile,
  vocabulary: Vocabulary,
): ObjectProjection {
  const known = new Map<Type, Map<string, Projection>>();
  const sees = ({ inherited, revealed }: Context): boolean =>
    inherited !== "internal" && (revealed || profile.sees.includes(inherited));

  function project(type: Type, context: Context): Projection {
    const identity = type.kind === "named" ? type.definition.type : type;
    const byContext = known.get(identity) ?? new Map<string, Projection>();
    const key = `${type.kind} ${context.inherited} ${context.revealed}`;
    const projection = byContext.get(key) ?? projectAnew(type, context);
    known.set(identity, byContext.set(key, projection));
    return projection;
  }

  function projectAnew(type: Type, context: Context): Projection {
    const resolved = concrete(type);
    switch (resolved.kind) {
      case "object":
        return projectObject(
          type,
          resolved.fields.map((field) => member(field, context)),
          resolved.open,
        );
      case "list":
      case "map": {
        const items = project(resolved.items, context);
        return { kind: resolved.kind, type, items, whole: items.whole };
      }
      case "union": {
        const alternatives = resolved.alternatives.map((alternative) => {
          const inner = { ...context, inherited: alternative.sensitivity ?? context.inherited };
          return sees(inner) ? project(alternative.type, inner) : undefined;
        });
        return { kind: "union", type, alternatives, whole: alternatives.every((part) => part?.whole) };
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

  function member(field: Field, outer: Context): Member {
    const sensitivity = field.sensitivity ?? outer.inherited;
    const context = { ...outer, inherited: sensitivity };
    const usual: Outcome = sees(context)
      ? { kind: "value", projection: project(field.type, context) }
      : HIDDEN;
    const override = sensitivity === "internal" ? undefined : overrideFor(field, profile, vocabulary);
    if (!override) return { field, sensitivity, outcome: usual };
    const outcome = apply(override.action, field, context);
    return override.when
      ? { field, sensitivity, outcome: usual, exception: { when: override.when, outcome } }
      : { field, sensitivity, outcome };
  }

  function apply(action: DisclosureAction, { type }: Field, context: Context): Outcome {
    const revealed = { ...context, revealed: true };
    switch (action.kind) {
      case "hide":
        return HIDDEN;
      case "show":
        return { kind: "value", projection: project(type, revealed) };
      case "yearMonth":
        return { kind: "value", projection: { kind: "yearMonth", type, whole: false } };
      case "fact":
        return { kind: "fact", fact: action.fact };
      case "keep":
        return { kind: "value", projection: keep(type, action.parts, revealed) };
    }
  }

  function keep(type: Type, parts: readonly Field[], context: Context): Projection {
    const resolved = concrete(type);
    if (resolved.kind === "list" || resolved.kind === "map") {
      const items = keep(resolved.items, parts, context);
      return { kind: resolved.kind, type, items, whole: items.whole };
    }
    const members = (resolved.kind === "object" ? resolved.fields : []).map((field) =>
      parts.includes(field)
        ? member(field, context)
        : { field, sensitivity: field.sensitivity ?? context.inherited, outcome: HIDDEN },
    );
    return { ...projectObject(type, members, false), whole: false };
  }

  const root: Context = { inherited: "public", revealed: false };
  const { fields, open } = credential.type;
  // Nothing says how sensitive an undeclared top-level key is, so it counts as restricted.
  const others = open && profile.sees.includes("restricted");
  const projection = projectObject(
    credential.type,
    fields.map((field) => member(field, root)),
    others,
  );
  return { ...projection, whole: projection.whole && others === open };
}

function projectObject(type: Type, members: readonly Member[], others: boolean): ObjectProjection {
  const whole = members.every(({ outcome, exception }) => !exception && isWhole(outcome));
  return { kind: "object", type, members, others, whole };
}

function isWhole(outcome: Outcome): boolean {
  return outcome.kind === "value" && outcome.projection.whole;
}

/** The field's override for this profile, or for the nearest profile that it extends. */
export function overrideFor(field: Field, profile: Profile, vocabulary: Vocabulary): Override | undefined {
  const parent = vocabulary.profiles.find(({ name }) => name === profile.extends);
  return field.disclose.get(profile.name) ?? (parent && overrideFor(field, parent, vocabulary));
}

/**
 * The fields whose assurance entries a view keeps, provided that it holds the field too. An entry names
 * who checked a value, so it goes with a field that is visible in its own right, never with a remnant.
 */
export function assuredFields(view: ObjectProjection, profile: Profile): Field[] {
  const visible = (outcome: Outcome, sensitivity: Sensitivity): boolean =>
    isWhole(outcome) || (outcome.kind === "value" && profile.sees.some((seen) => seen === sensitivity));
  return view.members
    .filter(({ outcome, exception, sensitivity }) =>
      [outcome, exception?.outcome].every(
        (each) => !each || each.kind === "hidden" || visible(each, sensitivity),
      ),
    )
    .filter(({ outcome, exception }) => outcome.kind === "value" || exception?.outcome.kind === "value")
    .map(({ field }) => field);
}
