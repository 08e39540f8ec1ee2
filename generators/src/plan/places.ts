import { type Place, placeFields } from "../model/places.js";
import type { Field, Type } from "./format/types.js";
import { concrete } from "./types.js";

/** Lists the fields of a credential that have a single path, from the top level down. */
export function listPlaces(credential: Type): readonly Place<Field>[] {
  return placeFields(listInnerFields(credential), (field) => listInnerFields(field.type)).placed;
}

/** Lists the fields of a plain object. Any other type has none. */
export function listInnerFields(written: Type): readonly Field[] {
  const type = concrete(written);
  return type.kind === "object" ? type.fields : [];
}
