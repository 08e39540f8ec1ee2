import type { Branch, Member, ObjectProjection, Outcome } from "./format/projections.js";
import type { Field } from "./format/types.js";
import { concrete } from "./types.js";

/** Lists what may become of a field: its usual outcome, and that of its exception if it has one. */
export function listOutcomes({ outcome, exception }: Member): Outcome[] {
  return exception ? [outcome, exception.outcome] : [outcome];
}

/** A member of a projection, with the field that it is about. */
export type FieldMember = Member & { readonly field: Field };

const listed = new WeakMap<ObjectProjection, readonly FieldMember[]>();

/** Lists the members of an object's projection, each with its field. */
export function listMembers(projection: ObjectProjection): readonly FieldMember[] {
  const known = listed.get(projection);
  if (known) return known;
  const object = concrete(projection.type);
  const members = projection.members.flatMap((member, index) => {
    const field = object.kind === "object" ? object.fields[index] : undefined;
    return field ? { ...member, field } : [];
  });
  listed.set(projection, members);
  return members;
}

/** Gives the key under which a view shows an outcome, unless it is hidden. */
export function nameOutcome(outcome: Outcome, { name }: Member): string | undefined {
  return outcome.kind === "hidden" ? undefined : outcome.kind === "fact" ? outcome.fact.name : name;
}

/** Sorts a union's branches into the three groups that a view tries in turn. */
export function sortBranches(branches: readonly Branch[]): {
  hidden: Branch[];
  reduced: Required<Branch>[];
  whole: Required<Branch>[];
} {
  const shown = branches.filter((branch): branch is Required<Branch> => branch.projection !== undefined);
  return {
    hidden: branches.filter(({ projection }) => !projection),
    reduced: shown.filter(({ projection }) => !projection.whole),
    whole: shown.filter(({ projection }) => projection.whole),
  };
}
