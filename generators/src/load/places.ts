import { type Place, type Places, placeFields } from "../model/places.js";
import { concrete, type Field, listChildren, type ObjectType, type Type } from "../model/types.js";
import { quoted } from "./diagnostics.js";
import type { Scope } from "./scope.js";

/** Gives a path to each field of a credential that has just one. */
export function findPlaces({ fields }: ObjectType): Places<Field> {
  return placeFields(fields, (field) => {
    const type = concrete(field.type);
    return type.kind === "object" ? type.fields : [];
  });
}

/**
 * Reports each field that has no single path, and says something that needs one.
 *
 * @param nameSetting Names that setting, if the field has it.
 */
export function refuseUnplaced(
  { placed, unplaced }: Places<Field>,
  nameSetting: (field: Field) => string | false | undefined,
  { reporter }: Scope,
): void {
  const seen = new Set<Type>();
  const refuse = (field: Field, cause: string): void => {
    const setting = nameSetting(field);
    if (!setting) return;
    const message = `${quoted(field.name)} ${cause}, so it has no single path, which ${setting} needs.`;
    reporter.error("invalid-value", field.location, message);
  };
  const refuseInside = (outer: Type, cause: string): void => {
    const types = [outer];
    for (const type of types) {
      if (seen.has(type)) continue;
      seen.add(type);
      for (const field of type.kind === "object" ? type.fields : []) refuse(field, cause);
      types.push(...listChildren(type));
    }
  };
  for (const { field, name } of placed) {
    const { kind } = concrete(field.type);
    if (kind !== "object") refuseInside(field.type, `is inside the ${kind} ${quoted(name)}`);
  }
  for (const { field, cause } of unplaced) {
    refuse(field, cause);
    refuseInside(field.type, cause);
  }
}

/** Reports what a credential's fields say of presentations and status where that cannot hold. */
export function checkPlaces(places: Places<Field>, scope: Scope): void {
  refuseUnplaced(
    places,
    ({ always, thresholds, role, assurance }) =>
      (always && '"disclose: always"') ||
      (thresholds && '"thresholds"') ||
      (assurance?.limitedBy && '"limitedBy"') ||
      (role === "status-entries" && `the role ${quoted(role)}`),
    scope,
  );
  for (const place of places.placed) checkHolder(place, scope);
}

function checkHolder({ field, holder }: Place<Field>, { reporter }: Scope): void {
  if (!holder) return;
  const lost =
    (field.always && holder.sensitivity !== "public" && "always be disclosed") ||
    (field.thresholds && holder.sensitivity === "internal" && "have thresholds");
  if (!lost) return;
  const message = `${quoted(field.name)} cannot ${lost}, because ${quoted(holder.name)} is ${holder.sensitivity}.`;
  reporter.error("invalid-value", field.location, message);
}
