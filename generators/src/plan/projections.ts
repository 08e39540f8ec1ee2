import type { Member, ObjectProjection, Outcome } from "./format/projections.js";
import type { Field } from "./format/types.js";
import { concrete } from "./types.js";

/** Lists what may become of a field: its usual outcome, and that of its exception if it has one. */
export function listOutcomes({ outcome, exception }: Member): Outcome[] {
  return exception ? [outcome, exception.outcome] : [outcome];
}

/** A member of a projection, with the field that it is about. */
export type FieldMember = Member & { readonly field: Field };

/** Lists the members of an object's projection, each with its field. */
export function listMembers({ type, members }: ObjectProjection): FieldMember[] {
  const object = concrete(type);
  return members.flatMap((member, index) => {
    const field = object.kind === "object" ? object.fields[index] : undefined;
    return field ? { ...member, field } : [];
  });
}
