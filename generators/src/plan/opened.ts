import type { PartSummary } from "@beltic/core/runtime";
import { type Place, takesEntry, W3C_MEDIA_TYPE } from "../model/places.js";
import type { Credential } from "./format/plan.js";
import type { Field } from "./format/types.js";
import { listInnerFields } from "./places.js";
import { concrete } from "./types.js";

/**
 * Names the fields that an SD-JWT divides even if every profile sees them whole: the subject of a W3C credential,
 * what holds a field that is in every presentation, and the assurance entries once a nested field can have one.
 */
export function findOpened(
  { claims = {}, defaultSubject, mediaType, assurance }: Credential,
  places: readonly Place<Field>[],
): Set<string> {
  const opened = new Set(mediaType === W3C_MEDIA_TYPE ? ["credentialSubject"] : []);
  if (assurance && places.some((place) => place.holder && takesEntry(place)))
    opened.add(assurance.entries.join("."));
  for (const { name, field, holder } of places.toReversed()) {
    const isInClaim = Object.values(claims).includes(name) || defaultSubject?.includes(`<${name}>`);
    if (holder && (isInClaim || field.always || field.role === "status-entries" || opened.has(name)))
      opened.add(holder.name);
  }
  return opened;
}

/** Divides a field, and those inside it, as far as `opened` names them. */
export function openPart(
  part: PartSummary,
  field: Field,
  name: string,
  opened: ReadonlySet<string>,
): PartSummary {
  if (!opened.has(name)) return part;
  if (concrete(field.type).kind === "map") return { ...part, items: part.items ?? {} };
  const parts = listInnerFields(field.type).map((each) => {
    const whole = { name: each.name, sensitivity: each.sensitivity ?? part.sensitivity };
    const known = part.parts?.find((other) => other.name === each.name);
    return openPart(known ?? whole, each, `${name}.${each.name}`, opened);
  });
  return parts.length > 0 ? { ...part, parts } : part;
}
