import type { Sensitivity } from "./terms.js";

/** The media type of W3C's form, in which a token's payload is the credential itself. */
export const W3C_MEDIA_TYPE = "application/vc+jwt";

/** Shared types can multiply the paths of a small spec without bound. */
const MAX_NESTED_FIELDS = 300;

const SENSITIVITIES = ["public", "restricted", "internal"] as const;

interface Named {
  readonly name: string;
  readonly sensitivity?: Sensitivity;
}

/** A field that a credential has at most once, because only plain objects lead to it. */
export interface Place<Field> {
  /** The keys of its path, joined by dots. */
  readonly name: string;
  readonly path: readonly string[];
  readonly field: Field;
  /** The strictest on the way to it. */
  readonly sensitivity: Sensitivity;
  readonly holder?: Place<Field>;
}

/** The fields that have a path of their own, and those at which the search stopped. */
export interface Places<Field> {
  /** From the top level down. */
  readonly placed: readonly Place<Field>[];
  /** Each with a cause that completes the sentence "The field …". */
  readonly unplaced: readonly { readonly field: Field; readonly cause: string }[];
}

/**
 * Gives a path to each field that has just one. The model and the plan both go by this, so that they agree.
 *
 * @param listInner Gives the fields of a field that holds a plain object, and none for any other.
 */
export function placeFields<Field extends Named>(
  fields: readonly Field[],
  listInner: (field: Field) => readonly Field[],
): Places<Field> {
  const placed = new Map<string, Place<Field>>();
  const unplaced: { field: Field; cause: string }[] = [];
  const add = (field: Field, holder?: Place<Field>): void => {
    const path = [...(holder?.path ?? []), field.name];
    const name = path.join(".");
    const cause =
      (isWithin(holder, field) && "is inside a type that contains itself") ||
      (placed.has(name) && `shares the path ${name} with another field`) ||
      (placed.size >= fields.length + MAX_NESTED_FIELDS &&
        `is past the limit of ${MAX_NESTED_FIELDS} nested fields`);
    const sensitivity =
      SENSITIVITIES.findLast((each) => each === field.sensitivity || each === holder?.sensitivity) ??
      "public";
    if (cause) unplaced.push({ field, cause });
    else placed.set(name, { name, path, field, sensitivity, holder });
  };
  for (const field of fields) add(field);
  for (const place of placed.values()) for (const field of listInner(place.field)) add(field, place);
  return { placed: [...placed.values()], unplaced };
}

function isWithin<Field>(place: Place<Field> | undefined, field: Field): boolean {
  return place !== undefined && (place.field === field || isWithin(place.holder, field));
}

/** Whether a field can have an assurance entry of its own. Any other goes by that of the field that holds it. */
export function takesEntry({ field, holder }: Place<{ readonly assurance?: object }>): boolean {
  return !holder || field.assurance !== undefined;
}
