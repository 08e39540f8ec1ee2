import type { Place } from "../model/places.js";
import type { Field } from "./format/types.js";
import { listInnerFields } from "./places.js";
import { listReachable } from "./types.js";

/** Names the fields that a subject may not supply. A part with no path of its own counts against the field that holds it. */
export function findCheckedByOthers(places: readonly Place<Field>[]): Set<string> {
  const partCounts = new Map<Place<Field> | undefined, number>();
  for (const { holder } of places) partCounts.set(holder, (partCounts.get(holder) ?? 0) + 1);
  const isChecked = (place: Place<Field>): boolean => {
    const isDivided = partCounts.get(place) === listInnerFields(place.field.type).length;
    return needsOthers(place.field) || (!isDivided && listFieldsWithin(place.field).some(needsOthers));
  };
  return new Set(places.filter(isChecked).map(({ name }) => name));
}

function needsOthers({ assurance }: Field): boolean {
  return assurance?.selfAttested === "never" || (assurance?.setBy ?? "subject") !== "subject";
}

function listFieldsWithin({ type }: Field): Field[] {
  return listReachable(type).flatMap((each) => (each.kind === "object" ? each.fields : []));
}
